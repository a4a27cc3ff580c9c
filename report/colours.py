"""The colours of reports and maps alike."""

# After Okabe and Ito's palette, whose colours stay apart for colour-blind readers.
INK, GREY, PALE, WHITE = "#1c2430", "#6b7480", "#b4bcc6", "#ffffff"
SKY, BLUE, GREEN, PURPLE = "#56b4e9", "#0072b2", "#009e73", "#cc79a7"
YELLOW, ORANGE, VERMILION = "#f0e442", "#e69f00", "#d55e00"
WINE = "#882255"
