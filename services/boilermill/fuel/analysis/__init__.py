"""Arithmetic on a laboratory analysis. Validation, the catalog and the lab reader need it before any job."""
