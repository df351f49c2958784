package main

import "testing"

func TestTypedSidesAreEqual(t *testing.T) {
	for i := range allValues {
		var want output
		formatPrintf(requestOf(nthValues(i)), &want)
		for side, call := range []func(request, *output){appendTyped, formatTyped, appendReflected, appendPrintf, executeTextTemplate, appendRequestByHand} {
			var got output
			call(requestOf(nthValues(i)), &got)
			if got.String() != want.text {
				t.Fatalf("side %d gives %q, want %q", side, got.String(), want.text)
			}
		}
	}
}

func TestTypedLogSidesAreEqual(t *testing.T) {
	for i := range logEntries {
		var got, want output
		appendTypedLog(&logEntries[i], &got)
		appendPrintfLog(&logEntries[i], &want)
		if got.String() != want.String() {
			t.Fatalf("got %q, want %q", got.String(), want.String())
		}
	}
}
