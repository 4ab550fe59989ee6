;; Edits as a user would, and prints what it saw as JSON.  -*- lexical-binding: t -*-
(require 'json)

(defun await (what condition)
  (let ((deadline (+ (float-time) 25)))
    (while (not (funcall condition))
      (when (> (float-time) deadline) (error "Waited in vain for %s" what))
      (accept-process-output nil 0.05))))

(find-file "a.calc")
;; Batch mode has no command loop, which would connect and start the checks.
(run-hooks 'post-command-hook)
(await "the server" #'eglot-current-server)
(await "a diagnostic" (lambda () (flymake-start) (flymake-diagnostics)))

(let* ((found (car (flymake-diagnostics)))
       (start (flymake-diagnostic-beg found))
       (end (flymake-diagnostic-end found))
       (marked (buffer-substring-no-properties start end)))
  (cl-letf (((symbol-function 'completing-read) (lambda (_ choices &rest _) (caar choices))))
    (eglot-code-actions start end "quickfix" t))
  (goto-char (point-max))
  (insert "le")
  (completion-at-point)
  (princ (json-encode `((marked . ,marked) (text . ,(buffer-string))))))
