package dialect

import (
	"regexp"
	"strings"
)

var engineWords = strings.NewReplacer(
	" in argument to "+hookName+".Value", "",
	"in call to "+hookName+".Value", "in the value to show",
	hookName+".Value", "the value to show",
	hookName+".Ordered(os.Stderr)", "os.Stderr",
)

// keptUse matches a use of a kept variable, with or without the parentheses that the compiler drops.
var keptUse = regexp.MustCompile(strings.NewReplacer("USE", `\*(?:`+keepName+`\.At\()?(?:`+keptPrefix+`|`+oldPrefix+`)([\pL\pN_]+)(?:, "[^"]*"\))?`).Replace(`\(USE\)|USE`))

// Reword takes what the engine added to a program out of a compiler's message.
func Reword(message string) string {
	return keptUse.ReplaceAllString(engineWords.Replace(message), "$1$2")
}

// UntypedIn returns the variable that a compiler's message is about, if it is only that a function cannot have it.
func (k *Keeping) UntypedIn(message string) (Lost, bool) {
	name, _ := strings.CutPrefix(message, "undefined: "+keptPrefix)
	if v := k.made[name]; v != nil && name != message {
		return Lost{Loss: v.loss, Made: v.at}, true
	}
	return Lost{}, false
}
