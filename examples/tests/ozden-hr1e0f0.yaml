# Ozden, Ersoy and Ozturan (2006), Canadian Journal of Civil Engineering 33. Its twin carried 371 kN.
# The series is set aside from the calibration. A model transcribed the figures from the paper.
name: Ozden HR1E0F0
slab: { shape: circle, size: 1500, thickness: 120 }
column: { shape: square, size: 200 }
support: { shape: circle, size: 1200, points: 12 }
concrete: { fc: 74 }
reinforcement: { fy: 471, tension: { ratio: 1.5 %, depth: 100 } }
measured: { loadKn: 331 }
