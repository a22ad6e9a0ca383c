# A catalogue of studs, to copy and fill from a maker's list. These sizes are an illustration.
#   punchfe check examples/s1.yaml --set design.VEd=450 --studs examples/studs.yaml
fy: 500 # characteristic
step: 10 # spacings are multiples of this
sizes:
  - { diameter: 12, head: 36, heights: [135, 155, 165, 175, 185, 195, 205, 225, 245] }
  - { diameter: 16, head: 48, heights: [175, 195, 205, 225, 245, 275, 295] }
  - { diameter: 20, head: 60, heights: [225, 245, 275, 295, 345, 395] }
