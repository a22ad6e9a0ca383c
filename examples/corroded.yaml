# Round the column the bars have lost 30 % of their section, and the concrete is weaker.
name: Corroded slab
slab:
  size: 2400
  thickness: 200
  damage: [{ size: 900, at: [0, 0], barLoss: 30 %, fc: 25 }]
column: { size: 300 }
support: { shape: circle, size: 2200, points: 12 }
concrete: { class: C30/37 }
reinforcement:
  fy: 550
  tension: { diameter: 16, spacing: 125, cover: 25 }
  compression: { diameter: 10, spacing: 200, cover: 25 }
