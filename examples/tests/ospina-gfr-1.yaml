# Glass FRP bars, from Ospina's series in the ACI 445 punching databank; another compilation gives 217 kN.
# The angle of the support points is assumed.
name: Ospina GFR-1
slab: { shape: square, size: 2150, thickness: 155 }
column: { shape: square, size: 250 }
support: { shape: circle, size: 1670, points: 8 }
concrete: { fc: 29.5 }
reinforcement: { type: frp, fu: 663, Es: 34 GPa, tension: { ratio: 0.73 %, spacing: 200, depth: 120 } }
measured: { loadKn: 199 }
