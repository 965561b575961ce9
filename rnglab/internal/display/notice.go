package display

// NoticeMIME is the type of the form that marks an output as a notice, and holds
// its sentences. A hand-in repeats notices as warnings, and a check passes over them.
const NoticeMIME = "application/vnd.rnglab.notice"
