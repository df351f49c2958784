package doubles_test

import _ "github.com/fmtx/fmtx/testdata/src/doubles/user"
