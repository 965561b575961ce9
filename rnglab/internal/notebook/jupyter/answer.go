package jupyter

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"strings"
	"unicode/utf8"
)

const requestSuffix = "_request"

func replyType(request string) string { return strings.TrimSuffix(request, requestSuffix) + "_reply" }

// answer handles one request, as the one that an interrupt stops.
func (s *Server) answer(ctx context.Context, r *request) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	s.mu.Lock()
	s.interrupt, s.current = cancel, r
	s.mu.Unlock()

	s.whileBusy(r, func() {
		var content object
		if err := s.surviving(func() error { content = s.respond(ctx, r); return nil }); err != nil {
			content = errorReply(err)
		}
		s.reply(r, content)
		s.mu.Lock()
		defer s.mu.Unlock()
		s.current = nil
	})
}

// surviving turns a panic into an error: a bug in the kernel should not cost the user the session.
func (s *Server) surviving(work func() error) (err error) {
	defer func() {
		if r := recover(); r != nil {
			fmt.Fprintf(s.log, "panic: %v\n%s", r, debug.Stack())
			err = fmt.Errorf("the kernel failed, through no fault of the cell: %v", r)
		}
	}()
	return work()
}

// respond returns the content of the reply, or nil for a message that has none.
func (s *Server) respond(ctx context.Context, r *request) object {
	switch r.Type {
	case "execute_request":
		return s.execute(ctx, r)
	case "kernel_info_request":
		return s.info()
	case "complete_request":
		return s.complete(ctx, r)
	case "inspect_request":
		data := s.kernel.Inspect(ctx, r.fields.Code, r.cursor())
		return object{"status": "ok", "found": len(data) > 0, "data": orEmpty(data), "metadata": object{}}
	case "is_complete_request":
		status, indent := s.kernel.IsComplete(r.fields.Code)
		if status == Incomplete {
			return object{"status": status, "indent": indent}
		}
		return object{"status": status}
	case "history_request":
		return object{"status": "ok", "history": r.fields.search(s.history)}
	case "comm_info_request":
		return object{"status": "ok", "comms": s.commInfo(r.fields.Target)}
	}
	return refusal(r)
}

// refusal returns the reply to a message that the server does not know, or nil if it needs none.
func refusal(r *request) object {
	if strings.HasSuffix(r.Type, requestSuffix) {
		return errorReply(fmt.Errorf("this kernel does not know %s", r.Type))
	}
	return nil
}

func (s *Server) info() object {
	info := s.kernel.Info()
	return object{
		"status": "ok", "protocol_version": protocolVersion, "banner": info.Banner,
		"implementation": info.Implementation, "implementation_version": info.Version,
		"language_info": info.Language, "debugger": false, "help_links": []object{},
	}
}

func (s *Server) complete(ctx context.Context, r *request) object {
	code := r.fields.Code
	found := s.kernel.Complete(ctx, code, r.cursor())
	start, end := utf8.RuneCountInString(code[:found.Start]), utf8.RuneCountInString(code[:found.End])
	texts, types := []string{}, []object{}
	for _, m := range found.Matches {
		texts = append(texts, m.Text)
		types = append(types, object{"text": m.Text, "type": m.Kind, "signature": m.Signature, "start": start, "end": end})
	}
	return object{
		"status": "ok", "matches": texts, "cursor_start": start, "cursor_end": end,
		"metadata": object{"_jupyter_types_experimental": types},
	}
}

// cursor returns the request's position, which counts code points, as a byte offset within its code.
func (r *request) cursor() int {
	if r.fields.Cursor != nil {
		left := *r.fields.Cursor
		for offset := range r.fields.Code {
			if left <= 0 {
				return offset
			}
			left--
		}
	}
	return len(r.fields.Code)
}

func errorContent(err error) object {
	e := &Error{Name: "KernelError", Message: err.Error(), Traceback: strings.Split(err.Error(), "\n")}
	errors.As(err, &e)
	return object{"ename": e.Name, "evalue": e.Message, "traceback": append([]string{}, e.Traceback...)}
}

func errorReply(err error) object {
	content := errorContent(err)
	content["status"] = "error"
	return content
}

// orEmpty keeps a nil map from becoming null, where the protocol has a dictionary.
func orEmpty[V any](m map[string]V) map[string]V {
	if m == nil {
		return map[string]V{}
	}
	return m
}
