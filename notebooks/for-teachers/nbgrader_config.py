"""nbgrader's settings for a course taught with formalisp. Run nbgrader from this folder."""

from formalisp.exercises import grading

c = get_config()  # noqa: F821 (nbgrader provides it)
grading.configure(c)

c.CourseDirectory.course_id = "formalisp"

# Seconds on the clock after which a cell is interrupted, and the next one is run.
c.Execute.timeout = 60

# A test cell that a student has deleted is put back, so that the answer is still graded.
c.OverwriteCells.add_missing_cells = True

# To hand out and collect work on one machine, name a folder that everyone may write to.
# c.Exchange.root = "/srv/nbgrader/exchange"
