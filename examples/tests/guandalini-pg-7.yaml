# A thin slab with little steel, from Guandalini's series.
# The figures are those of the ACI 445 punching databank (Ospina, Birkle, Widianto and others) and Siburg (2014).
name: Guandalini PG-7
slab: { shape: square, size: 1500, thickness: 125 }
column: { shape: square, size: 130 }
support: { shape: circle, size: 1504, points: 8 }
concrete: { fc: 34.7, aggregate: 16 }
reinforcement: { fy: 550, tension: { ratio: 0.75 %, depth: 100 } }
measured: { loadKn: 241 }
