package driver

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// RunFor is like [Run] for the build of each of some operating systems, and has each finding once. Without any, it is Run.
func RunFor(systems []string, o *Options, patterns ...string) (*Result, error) {
	if len(systems) == 0 {
		return Run(o, patterns...)
	}
	var all *Result
	var errs []error
	var starts []int // of the packages of each system
	for _, system := range systems {
		options := *o
		options.system = system
		result, err := Run(&options, patterns...)
		switch {
		case errors.Is(err, errNoPackages): // They may all be for another of the systems.
			errs = append(errs, err)
		case err != nil:
			return nil, fmt.Errorf("for %s: %w", system, err)
		case all == nil:
			all, starts = result, []int{0}
		default:
			starts = append(starts, len(all.Packages))
			all.add(result)
		}
	}
	if all == nil {
		return nil, errs[0]
	}
	all.withdrawDisputed()
	all.dropRepetitions(starts)
	return all, nil
}

func (r *Result) add(other *Result) {
	r.Packages, r.Failures = append(r.Packages, other.Packages...), append(r.Failures, other.Failures...)
	r.Modules, r.Files = union(r.Modules, other.Modules), append(r.Files, other.Files...)
	r.Errors, r.Explanations = union(r.Errors, other.Errors), union(r.Explanations, other.Explanations)
	r.Broken = union(r.Broken, other.Broken)
	r.UnmatchedFuncs = slices.DeleteFunc(r.UnmatchedFuncs, func(name string) bool { return !slices.Contains(other.UnmatchedFuncs, name) })
}

func union(some, others []string) []string {
	return append(some, slices.DeleteFunc(others, func(s string) bool { return slices.Contains(some, s) })...)
}

// dropRepetitions keeps only the first system's findings under one rule at one place. The messages may differ, as types do.
func (r *Result) dropRepetitions(starts []int) {
	firstSystem := map[complaint]int{}
	for i := range r.Packages {
		system, _ := slices.BinarySearch(starts, i+1)
		r.Packages[i].Findings = slices.DeleteFunc(r.Packages[i].Findings, func(f Finding) bool {
			key := complaint{f.Span, f.Rule}
			firstSystem[key] = cmp.Or(firstSystem[key], system)
			return firstSystem[key] != system
		})
	}
}
