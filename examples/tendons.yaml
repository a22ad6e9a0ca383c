# Unbonded tendons, banded over the column one way and spread the other. Each way they give 1.5 MPa.
name: Post-tensioned slab
slab: { size: 2400, thickness: 200 }
column: { size: 300 }
support: { shape: circle, size: 2200, points: 12 }
concrete: { class: C30/37 }
reinforcement:
  fy: 550
  tension: { diameter: 16, spacing: 125, cover: 25 }
  compression: { diameter: 10, spacing: 200, cover: 25 }
tendons: # force is each one's, after losses; high and low are heights above the soffit
  - { along: x, count: 4, spacing: 120, area: 150, force: 180, high: 135, low: 100 }
  - { along: y, count: 4, area: 150, force: 180, high: 120, low: 100 }
