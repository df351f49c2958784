package pairs

import (
	"errors"
	"fmt"
	"io"
	"log"
	"log/slog"
	"os"
)

type level int

func (*level) String() string { return "" }

func nonsense(n, m *int, l *level, last *error, r io.Reader, s os.Signal, f fmt.Formatter, err error) {
	log.Printf("%v", n)              // want `^surprising: log.Printf field %v shows an address \(n is a \*int\)`
	log.Printf("%d", l)              // want `^surprising: .* shows an address`
	log.Printf("%+v", last)          // want `^surprising: .* shows an address`
	log.Printf("%e", err)            // want `^surprising: .* needs a number`
	log.Printf("%t", r)              // want `^surprising: .* needs a bool`
	log.Printf("%E and %S", f, err)  // want `^option: .* unknown verb "S"`
	log.Printf("%S", []error{err})   // want `^option`
	log.Printf("%d "+err.Error(), 1) // want `^non-constant: log.Printf joins err.Error\(\)`
	log.Printf("%p %x %#v %v %v %d %x", n, n, n, &m, l, s, err)
	if n != m {
		log.Printf("%v is not %v", n, m)
	}
}

func read() (int, error) { return 0, nil }

func nilErrors(again func() bool) error {
	n, err := read()
	if err != nil || n < 0 {
		return fmt.Errorf("read: %w", err)
	}
	log.Printf("read %d, error %v", n, err)
	if _, other := read(); other != nil {
		slog.Error("read again", "err", err) // want `^surprising: slog.Error gets err, which is surely nil since line \d+, in a branch that tests other$`
	}
	if _, other := read(); other != nil {
		log.Printf("first %v, then %v", err, other)
	}
	if n == 0 {
		err = fmt.Errorf("empty: %w", err) // want `^surprising: .* surely nil`
		return fmt.Errorf("again: %w", err)
	}
	if _, err := read(); err == nil {
		return fmt.Errorf("no failure: %v", err) // want `^surprising: .* surely nil`
	}
	var last error
	for again() {
		if n > 1 {
			return fmt.Errorf("gave up: %w", last)
		}
		_, last = read()
	}
	return nil
}

func mayBeSet(again func() bool) error {
	_, err := read()
	set := func() { _, err = read() }
	if err != nil {
		return err
	}
	set()
	_, tolerated := read()
	if tolerated != nil && again() {
		return tolerated
	}
	_, logged := read()
	if logged != nil {
		log.Print(logged)
	}
	return fmt.Errorf("%w %w %w", err, tolerated, logged)
}

type code int

func (code) Error() string { return "" }

func gather(err error, format string, args ...any) error {
	return errors.Join(err, fmt.Errorf(format, args...))
}

func meant(p *int, failure error) error {
	if _, ok := failure.(code); ok {
		log.Printf("%d", failure)
	}
	if p == nil {
		log.Printf("%v", p)
	}
	n, err := read()
	if err != nil {
		return err
	}
	if n < 0 {
		err = gather(err, "%d is negative", n)
	}
	return err
}
