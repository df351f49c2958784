package gettext

import (
	"encoding/binary"
	"strings"
)

const (
	moMagic      = 0x950412de
	moHeaderSize = 20 // the magic number, the revision, the count, and the offsets of two tables
	moRowSize    = 8  // a string's length and offset

	// Strings may overlap, so a small file could stand for a great deal of text. Bounding their
	// total by a multiple of the file's size keeps reading linear.
	maxMOExpansion = 4
)

// byteOrderOf returns the byte order of a .mo file, or nil if data is not one.
func byteOrderOf(data []byte) binary.ByteOrder {
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		if len(data) >= 4 && order.Uint32(data) == moMagic {
			return order
		}
	}
	return nil
}

func readMO(data []byte, order binary.ByteOrder) (*File, *Error) {
	if len(data) < moHeaderSize {
		return nil, errorAt(1, "the .mo file is truncated in its header")
	}
	// Revision 1 only adds tables for C's <inttypes.h> macros, which no Go program asks for.
	if major := order.Uint32(data[4:]) >> 16; major > 1 {
		return nil, errorAt(1, "revision %d of the .mo format is not known", major)
	}
	text := string(data)
	count := order.Uint32(data[8:])
	originals, err := readMOTable(data, text, order, order.Uint32(data[12:]), count)
	if err != nil {
		return nil, err
	}
	translations, err := readMOTable(data, text, order, order.Uint32(data[16:]), count)
	if err != nil {
		return nil, err
	}

	head := header{lineAt: func(int) int { return 1 }}
	for i, original := range originals {
		if original == "" {
			head.text = translations[i]
			break
		}
	}
	declared, err := head.charsetOf(translations...)
	if err != nil {
		return nil, err
	}
	var entries []Entry
	for i, original := range originals {
		entry := moEntry(declared.decode(original), declared.decode(translations[i]))
		if original == "" || entry.Forms[0].Text == "" {
			continue
		}
		if len(entry.Forms) > maxForms {
			return nil, errorAt(1, "message %d has more than the limit of %d forms", i+1, maxForms)
		}
		if err := declared.check(&entry, 1); err != nil {
			return nil, err
		}
		entries = append(entries, entry)
	}
	return head.newFile(entries, declared.legacy == nil)
}

// readMOTable returns the strings of the table at start. They are parts of text, which is a copy of data.
func readMOTable(data []byte, text string, order binary.ByteOrder, start, count uint32) ([]string, *Error) {
	size := uint64(len(data))
	if uint64(start)+uint64(count)*moRowSize > size {
		return nil, errorAt(1, "the .mo file is truncated or corrupt: a table of %d strings runs past its end", count)
	}
	table := make([]string, count)
	var total uint64
	for i := range table {
		row := data[int(start)+i*moRowSize:]
		length, offset := uint64(order.Uint32(row)), uint64(order.Uint32(row[4:]))
		if offset+length > size {
			return nil, errorAt(1, "the .mo file is truncated or corrupt: string %d runs past its end", i+1)
		}
		total += length
		if total > maxMOExpansion*size {
			return nil, errorAt(1, "the .mo file is corrupt: its strings add up to more than %d times its size", maxMOExpansion)
		}
		table[i] = text[offset : offset+length]
	}
	return table, nil
}

// moEntry splits "context\x04id\x00plural", and forms that are separated by NUL. It stops one form past the limit.
func moEntry(original, translation string) Entry {
	var entry Entry
	entry.ID, entry.PluralID, _ = strings.Cut(original, "\x00")
	if context, id, found := strings.Cut(entry.ID, "\x04"); found {
		entry.Context, entry.ID = context, id
	}
	for _, text := range strings.SplitN(translation, "\x00", maxForms+1) {
		entry.Forms = append(entry.Forms, Form{text, 1})
	}
	return entry
}
