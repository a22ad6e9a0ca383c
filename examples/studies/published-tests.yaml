notes: Published tests of every family, as the validation runs them. Each model cites its source.
fields: false
cases:
  - base: ../tests/birkle-s10.yaml
  - base: ../tests/elstner-a-1a.yaml
  - base: ../tests/guandalini-pg-7.yaml
  - base: ../tests/hallgren-hsc2.yaml
  - base: ../tests/marzouk-hs10.yaml
  - base: ../tests/tolf-s1-1.yaml
  - base: ../tests/tomaszewicz-nd95-3-1.yaml
  - base: ../tests/ozden-hr1e0f0.yaml
  - base: ../tests/einpaul-pe4.yaml
  - base: ../tests/einpaul-pp4.yaml
  - base: ../tests/ospina-gfr-1.yaml
  - base: ../tests/el-ghandour-sg2.yaml
  # With the defaults in place of the paper's law and procedure, and for BH3 the strength that the databases of tests give.
  - { name: corley-hawkins-bh3, base: ../bh3.yaml, set: { concrete: { fc: 20 }, solver: null } }
  - {
      name: eder-h1,
      base: ../h1.yaml,
      set: { concrete: { fc: 38 }, solver: null, mesh.layers: null, support.control: force },
    }
