# An interior column of a building holds its load while the storey is pushed sideways, until the connection fails.
name: Gravity, then drift
floor: { span: 4500, storey: 3000 }
slab: { thickness: 200 }
column: { size: 400 }
load: { gravity: 300, drift: x } # the sway bends the slab down on the column's +x side
concrete: { class: C30/37 }
reinforcement:
  fy: 550
  tension: { diameter: 16, spacing: 125, cover: 25 }
  compression: { diameter: 12, spacing: 150, cover: 25 }
