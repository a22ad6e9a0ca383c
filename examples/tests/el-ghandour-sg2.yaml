# Glass FRP bars: El-Ghandour, Pilakoutas and Waldron (2003), Journal of Composites for Construction 7.
# A model transcribed the figures from the paper. fc is assumed, as 0.8 of the cube strength.
name: El-Ghandour SG2
slab: { shape: square, size: 2000, thickness: 175 }
column: { shape: square, size: 200 }
support: { shape: circle, size: 1700, points: 8 }
concrete: { fc: 46.4 }
reinforcement: { type: frp, fu: 800, Es: 45 GPa, tension: { ratio: 0.45 %, spacing: 100, depth: 142 } }
measured: { loadKn: 271 }
