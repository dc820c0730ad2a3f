"""The fuel service: catalog, analyses, blends, combustion and design advice."""
