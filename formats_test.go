package fmtx_test

import (
	"testing"

	"github.com/fmtx/fmtx/fmtxtest"
)

func TestFormats(t *testing.T) { fmtxtest.Vet(t, "-tags=integration", "./...") }
