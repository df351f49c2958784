package main

import "testing"

func TestFreshFormatsAreNewAndEqual(t *testing.T) {
	seen := map[string]bool{}
	texts := func(f freshFormats) (all []string) {
		original := f.format
		f.serial = 0
		f.format = func(format string, args ...any) string {
			if seen[format] {
				t.Fatalf("the format %q came twice", format)
			}
			seen[format] = true
			all = append(all, original(format, args...))
			return ""
		}
		for range 2 {
			f.nextBatch(new(output))(batchSize)
		}
		return all
	}
	ours, theirs := texts(*ourFreshFormats), texts(*theirFreshFormats)
	for i := range 2 * batchSize {
		if ours[i] != theirs[i] {
			t.Fatalf("fmtx gives %q, and package fmt %q", ours[i], theirs[i])
		}
	}
}

func BenchmarkFirstUse(b *testing.B) {
	run := func(name string, f *freshFormats) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			out := new(output)
			for left := b.N; left > 0; left -= batchSize {
				b.StopTimer()
				batch := f.nextBatch(out)
				b.StartTimer()
				batch(min(left, batchSize))
			}
		})
	}
	run("fmtx", ourFreshFormats)
	run("fmt", theirFreshFormats)
}
