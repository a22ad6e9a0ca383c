# A collar under the slab widens the support for whatever load follows it.
name: Collar fitted under load
slab: { size: 2400, thickness: 200 }
column: { size: 300, height: 300, collar: { size: 700, installedAt: 300 } }
support: { shape: circle, size: 2200, points: 12 }
concrete: { class: C30/37 }
reinforcement:
  fy: 550
  tension: { diameter: 16, spacing: 125, cover: 25 }
  compression: { diameter: 10, spacing: 200, cover: 25 }
