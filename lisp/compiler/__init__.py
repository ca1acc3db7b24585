"""Compiles S-expressions to Python functions.

    form ──expander──▶ tree ──visibility──▶ tree ──emitter──▶ Python ast ──▶ function

Dynamic binding lets a function see its callers' variables, but few functions look. So a variable
is a Python local unless some code that can run during its binding mentions it. Only then is it
*special*: kept in its symbol's cell, which the binding saves and restores.

Code is *open* if it may reach something that cannot be known beforehand: EVAL, a computed
function, a definition. Its variables are special if any code at all has been seen to look them
up; `exposure` tells how the others stay locals. Since what it assumed when it was compiled may
change while it runs, after an open call it checks that it is still valid; if not, it starts each
remaining form from its source. `program` keeps track of what was assumed.

A functional such as the chapter's `mapcar` would be open. So a call that gives it a known function
goes to a *specialised* copy, in which that function is written out in line.
"""
