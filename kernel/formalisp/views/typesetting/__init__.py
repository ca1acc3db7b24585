"""LaTeX for formulae, terms and steps, in the subset that both MathJax and LaTeX itself know."""
