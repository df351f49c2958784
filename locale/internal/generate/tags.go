package main

import (
	"cmp"
	"slices"
	"strings"
)

// An identity is the subtags of a CLDR locale.
type identity struct{ language, script, region, variant string }

func identify(tag string) identity {
	subtags := strings.Split(tag, "-")
	id := identity{language: subtags[0]}
	for _, subtag := range subtags[1:] {
		switch {
		case len(subtag) < 4:
			id.region = subtag
		case len(subtag) == 4:
			id.script = subtag
		default:
			id.variant = subtag
		}
	}
	return id
}

// relations are what CLDR says of how tags lead to each other.
type relations struct {
	available []string
	likely    map[string]string
	parents   map[string]string
	aliases   map[string]struct {
		Replacement string `json:"_replacement"`
	}
}

func (r release) relations() (*relations, error) {
	var rel relations
	err := cmp.Or(
		r.read(&rel.available, "cldr-core/availableLocales.json", "availableLocales", "full"),
		r.read(&rel.likely, "cldr-core/supplemental/likelySubtags.json", "supplemental", "likelySubtags"),
		r.read(&rel.parents, "cldr-core/supplemental/parentLocales.json", "supplemental", "parentLocales", "parentLocale"),
		r.read(&rel.aliases, "cldr-core/supplemental/aliases.json", "supplemental", "metadata", "alias", "languageAlias"),
	)
	rel.available = slices.DeleteFunc(rel.available, func(tag string) bool { return tag == root })
	slices.Sort(rel.available)
	return &rel, err
}

const root = "und"

func (rel *relations) has(tag string) bool {
	_, found := slices.BinarySearch(rel.available, tag)
	return found
}

func (rel *relations) likelyScript(tag string) string { return identify(rel.likely[tag]).script }

// key returns the form in which package locale looks a tag up, always with a script.
func (rel *relations) key(tag string) string {
	id := identify(tag)
	script := cmp.Or(id.script, rel.likelyScript(id.language))
	return strings.TrimRight(id.language+"-"+script+"-"+id.region+"-"+id.variant, "-")
}

// sources returns the locale whose files hold the data of each key. The files
// have inherited values already, so only a tag without files needs its parent.
func (rel *relations) sources() map[string]string {
	sources := map[string]string{}
	for child, parent := range rel.parents {
		if rel.has(parent) {
			sources[rel.key(child)] = parent
		}
	}
	for _, tag := range rel.available {
		sources[rel.key(tag)] = tag
	}
	return sources
}

// likelyScripts returns the script of each language, and of each language and
// region that has another one.
func (rel *relations) likelyScripts() map[string]string {
	scripts := map[string]string{}
	for tag := range rel.likely {
		id := identify(tag)
		differs := id.script == "" && !rel.has(tag) && rel.likelyScript(tag) != rel.likelyScript(id.language)
		if rel.has(id.language) && (tag == id.language || differs) {
			scripts[tag] = rel.likelyScript(tag)
		}
	}
	return scripts
}

// languageAliases returns the replacements that lead from a language code to data.
func (rel *relations) languageAliases() map[string]identity {
	aliases := map[string]identity{}
	for code, alias := range rel.aliases {
		id := identify(alias.Replacement)
		if !strings.Contains(code, "-") && !rel.has(code) && rel.has(id.language) {
			aliases[code] = id
		}
	}
	return aliases
}
