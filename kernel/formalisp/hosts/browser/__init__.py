"""The edition that runs in a browser: building its site, and the Python end of its kernel.

The other end is the JavaScript in kernel/browser.
"""
