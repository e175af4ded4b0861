// libbottleneck from Go 1.21 or later, through cgo and pkg-config: go run solve.go
package main

// #cgo pkg-config: bottleneck
// #include <bottleneck.h>
import "C"

import (
	"errors"
	"fmt"
	"math"
	"runtime"
	"strings"
)

type Solution struct {
	X                []int64
	Objective, Spent float64
}

func Solve(c, a []float64, b float64, upper []int64) (Solution, error) {
	n := len(c)
	if n == 0 || len(a) != n || len(upper) != n {
		return Solution{}, errors.New("the slices must be non-empty and of one length")
	}
	// Go may pass C a struct that points to Go's memory only if that is pinned.
	var pinner runtime.Pinner
	defer pinner.Unpin()
	pinner.Pin(&upper[0])
	// The library refuses the options unless their size is right.
	options := C.bottleneck_options{size: C.sizeof_bottleneck_options, upper: (*C.int64_t)(&upper[0])}

	x := make([]int64, n)
	var r C.bottleneck_result_f64
	status := C.bottleneck_solve_f64(C.size_t(n), (*C.double)(&c[0]), (*C.double)(&a[0]), C.double(b),
		&options, (*C.int64_t)(&x[0]), &r)
	if status != C.BOTTLENECK_OK {
		place := ""
		if r.index >= 0 {
			place = fmt.Sprintf("[%d]", r.index)
		}
		text := C.GoString(C.bottleneck_status_message(status))
		return Solution{}, errors.New(strings.ReplaceAll(text, "[index]", place))
	}
	return Solution{x, float64(r.objective), float64(r.spent)}, nil
}

func main() {
	price, caps := []float64{4, 3, 5, 2}, []int64{9, 9, 9, math.MaxInt64}
	for _, rate := range [][]float64{{2, 1, 5, 4}, {2, 1, 5, 0}} {
		if best, err := Solve(rate, price, 32, caps); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(strings.Trim(fmt.Sprint(best.X), "[]"), "machines give", best.Objective, "for", best.Spent)
		}
	}
}
