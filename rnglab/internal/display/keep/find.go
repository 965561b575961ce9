package keep

import (
	"reflect"
	"slices"
	"strings"
	"unsafe"
)

// A found is a need in this program, or the reason why it is not there.
type found struct {
	typ     reflect.Type
	code    uintptr
	maker   reflect.Value
	address unsafe.Pointer
	loss    Loss // without a name
}

func find(p Program, n need) found {
	var f found
	switch n.Kind {
	case NeedType:
		return findType(n)
	case NeedFunction:
		if functions.named != nil {
			f.code = functions.named(n.Name)
		}
	case NeedClosure:
		f.maker = reflect.ValueOf(p.Closures[n.Name])
	case NeedAnchor:
		if f.address = commonAnchor(n.Name); f.address == nil {
			f.address = addressIn(p.Anchors[n.Name])
		}
	}
	switch {
	case f.code != 0 || f.maker.IsValid() || f.address != nil:
	case n.Kind == NeedFunction && !strings.HasPrefix(n.Name, "main."):
		f.loss = Loss{Cause: NotLinked, Detail: n.Name}
	default:
		f.loss = Loss{Cause: ChangedCode, Detail: n.Name}
	}
	return f
}

func findType(n need) found {
	named := typesNamed(n.short, n.Name)
	same := slices.DeleteFunc(slices.Clone(named), func(t reflect.Type) bool { return shapeOf(t) != n.shape })
	switch {
	case len(named) == 0 && !strings.Contains(n.Name, "main."):
		return found{loss: Loss{Cause: NotLinked, Detail: n.short}}
	case len(same) == 0:
		return found{loss: Loss{Cause: ChangedType, Detail: n.short}}
	case len(same) > 1:
		return found{loss: Loss{Cause: Holds, Detail: "a value of type " + n.short + ", and two types have that name"}}
	}
	for _, holder := range allTypes()[n.within] {
		if holder.Kind() == reflect.Interface && !same[0].Implements(holder) {
			return found{loss: Loss{Cause: ChangedType, Detail: n.within}}
		}
	}
	return found{typ: same[0]}
}
