"""One module for each kind of case, with its `Schema` and the checks that span two services' blocks."""
