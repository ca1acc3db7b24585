"""nbgrader's settings for a course taught with formalisp. Run nbgrader from this folder."""

from formalisp.exercises import grading

c = get_config()  # noqa: F821 (nbgrader provides it)

# With True, a feedback page shows the hidden tests, and the input on which a check failed.
grading.configure(c, show_hidden_cases=False)

c.CourseDirectory.course_id = "formalisp"

# Seconds on the clock after which a cell is interrupted, and the next one is run.
c.Execute.timeout = 60

# To hand out and collect work on one machine, name a folder that everyone may write to.
# c.Exchange.root = "/srv/nbgrader/exchange"
