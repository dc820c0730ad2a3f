"""The look that all diagrams share. The colors follow the Okabe-Ito set for color-blind readers."""

WIDTH = 720  # px; about the width of an A4 page's text
FONT = "Arial, 'Liberation Sans', Helvetica, sans-serif"

INK, MUTED, FAINT, PAPER = "#1a1f24", "#56606a", "#d5dade", "#ffffff"
GAS, AIR, WATER, STEAM, FUEL, AGENT, LOSS = (
    "#d55e00",
    "#3a9ad0",
    "#00609c",
    "#b0558a",
    "#4a3b2c",
    "#00875f",
    "#8a939b",
)
HOT_AIR = "#e69f00"
SERIES = (WATER, GAS, AGENT, STEAM, HOT_AIR, AIR, FUEL, LOSS)
MEDIA = {"water": WATER, "boiling_water": WATER, "steam": STEAM, "reheat_steam": AGENT, "air": AIR}
