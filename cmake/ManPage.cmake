# Writes the man page from the program's own help, so that the two cannot disagree.
# cmake -DPROGRAM=… -DVERSION=… -DOUTPUT=… -P ManPage.cmake

function(help_text variable)
  execute_process(COMMAND ${PROGRAM} ${ARGN} --help OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\\" "\\e" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  string(REPLACE "\n'" "\n\\&'" text "${text}")
  set(${variable} ".nf\n${text}.fi\n" PARENT_SCOPE)
endfunction()

help_text(overview)
set(page ".\\\" -*- coding: UTF-8 -*-\n.TH NERODE 1 \"\" \"Nerode ${VERSION}\"\n.SH NAME\n")
string(APPEND page "nerode \\- generate finite-automata exercises, and grade them exactly\n")
string(APPEND page ".SH DESCRIPTION\n${overview}.SH COMMANDS\n")
string(REGEX MATCHALL "\n  [a-z]+" commands "${overview}")
foreach(command IN LISTS commands)
  string(STRIP "${command}" command)
  help_text(text ${command})
  string(APPEND page ".SS ${command}\n${text}")
endforeach()
string(APPEND page ".SH FILES\nThe manual is in share/doc/nerode, and ready problem sets are in share/nerode/assignments.\n")
file(WRITE ${OUTPUT} "${page}")
