format: 1
topic: designing-a-yard
title: "Designing a yard"
questions:
  - id: design-four-line-station
    type: plan
    task: signal
    level: advanced
    source: "IRISET S-1 6.5"
    text: "Signal this four-line class B station on a 100 km/h double line with colour lights. The common loop takes trains both ways. Provide Advanced Starters, and every board that is needed."
    line: four-lines
    station: B
    provide: [advanced-starter]
    explanation: "Each Home stands 180 m outside the point where the line may be obstructed, with its Distant 1 km and its goods warning board 1400 m further out. The first points that a Down train meets are trailing, so that line needs a Block Section Limit Board. The station section runs from that board, or the facing points, to the Advanced Starter, where the block section begins. The Up Home's overlaps run 120 m past each Up Starter, or into a sand hump."

  - id: design-three-line-upper-quadrant
    type: plan
    task: signal
    level: advanced
    source: "IRISET S-1 6.3"
    text: "Signal this three-line class B station on a single line with upper-quadrant semaphores. Provide Advanced Starters, so that shunting can go on in the face of a train, and the warning boards."
    line: three-lines
    station: B
    provide: [advanced-starter]
    explanation: "An Advanced Starter is 120 m outside the outermost points, and the opposing Home 180 m outside that. So the Home is 300 m from the points. The station section lies between the two Advanced Starters, and station limits between the two Distants."

  - id: design-simultaneous-reception
    type: plan
    task: signal
    level: intermediate
    source: "IRISET S-1 12.3"
    text: "These loops lie either side of the main line and end in sand humps, so an Up and a Down train can be received together. Signal the station with colour lights, Advanced Starters and warning boards."
    line: two-loops
    station: B
    provide: [advanced-starter]
    explanation: "Every line needs a Starter at each end, short of the fouling mark. A sand hump stands in for the overlap, so neither reception needs the main line beyond its loop."

  - id: design-gate-in-block-section
    type: plan
    task: signal
    level: intermediate
    source: "IRISET S-1 18.4"
    text: "This interlocked gate lies in a double-line block section with single Distants. Protect it from both directions with colour light signals and boards, and give each signal its marker."
    line: single-distant
    station: BC
    markers: true
    explanation: "Each line has a gate signal with a G marker 180 m from the gate, a Distant with a P marker 1 km before that, and a goods warning board 1400 m before the gate signal."

  - id: design-gate-in-the-yard
    type: plan
    task: signal
    level: advanced
    source: "IRISET S-1 18.7"
    text: "An interlocked gate crosses both lines at the Up end of this 100 km/h station. Signal the station with colour lights and warning boards, putting the Up Advanced Starter beyond the gate."
    line: gate-in-the-yard
    station: B
    provide: [advanced-starter]
    explanation: "The station's own signals protect the gate, with no G marker. The Down Home moves out to 180 m from the gate, and takes its Distant with it. The gate is interlocked with the Down Home and the Up Starters, and with the Up Home too if it lies in that signal's overlap."

  - id: design-two-aspect-crossing
    type: plan
    task: signal
    level: advanced
    source: "IRISET S-1 6.2"
    text: "Signal this class B crossing station on a 90 km/h single line with two-aspect lower-quadrant semaphores. Provide Starters, Advanced Starters and the warning boards."
    line: two-aspect-crossing
    station: B
    provide: [starter, advanced-starter]
    explanation: "The Advanced Starter is 180 m outside the points and the Outer 400 m outside that, with at least 580 m from Outer to Home. Above 50 km/h each Outer needs a Warner. With the Warner on the Outer's post, passenger and goods warning boards stand 1000 m and 1400 m further out."

  - id: design-fast-line
    type: plan
    task: signal
    level: intermediate
    source: "IRSEM 7.1.13(b)"
    text: "Trains run through this double-line class B station at 130 km/h. Signal it with colour lights, including Advanced Starters."
    line: fast-line
    station: B
    provide: [advanced-starter]
    explanation: "That speed needs standard III, and so two Distants: 2 km and 1 km in rear of each Home. With two Distants there is no warning board."

  - id: design-errors-double-line
    type: plan
    task: errors
    level: intermediate
    source: "IRSEM 7.1.14"
    text: "Find the three errors in the signalling of this double-line station."
    line: single-distant
    station: B
    count: 3
    faults:
      - {element: B.D1, at: 11400}
      - {element: B.D2, at: 14600}
      - {element: B.S2, at: 13700}
      - {element: B.S3, at: 13440}
      - {element: B.S8, at: 12560}
      - {element: B.WS1, at: 11000}
    explanation: "Work outwards from the points: the Starters at the fouling marks, the Advanced Starter beyond every connection, the Home 180 m out, and then 1 km to the Distant and 1400 m to the goods warning board."

  - id: design-errors-single-line
    type: plan
    task: errors
    level: intermediate
    source: "IRSEM 7.1.14(e)"
    text: "Find the three errors in the signalling of this single-line station."
    line: two-loops
    station: B
    count: 3
    faults:
      - {element: B.D1, at: 2350}
      - {element: B.S2, at: 4760}
      - {element: B.S10, at: 3410}
      - {element: B.S5, at: 4450}
      - {element: B.W2, at: 6000}
    explanation: "On a single line the Advanced Starter is 120 m outside the outermost points, and the opposing Home a further 180 m out. Starters stop short of the fouling mark."

  - id: design-errors-at-a-gate
    type: plan
    task: errors
    level: basic
    source: "IRSEM 7.1.14(f)"
    text: "Find the two errors in the protection of this level crossing."
    line: single-distant
    station: BC
    count: 2
    faults:
      - {element: BC.G1, at: 17400}
      - {element: BC.G2, at: 17620}
      - {element: BC.GD2, at: 18400}
      - {element: BC.GD1, remove: true}
      - {element: BC.WG1, at: 16200}
    explanation: "A gate signal is at least 180 m from the gate. Its Distant is 1 km in rear of it, and its goods warning board 1400 m."

  - id: design-errors-of-isolation
    type: plan
    task: errors
    level: advanced
    source: "IRSEM 7.4.9"
    text: "Trains run through this station at 100 km/h. Find the three places where a vehicle could foul a running line."
    line: badly-isolated
    station: B
    explanation: "Above 50 km/h the main line is isolated from every line that joins it, and a passenger line is isolated from a siding at any speed. A Starter stands short of the fouling mark."

  - id: design-row-main-line
    type: plan
    task: table
    level: intermediate
    source: "IRSEM 7.6.1(a)"
    text: "Complete this row of the control table, for an Up train received on the main line."
    line: double-distant
    station: B
    route: S1A
    columns: [points, overlap_points, tracks, overlap_tracks]
    explanation: "The route runs from the Home to the Starter. The overlap runs on to the first joint that is at least 120 m further, and its points are set and locked too."

  - id: design-row-loop-with-sand-hump
    type: plan
    task: table
    level: advanced
    source: "IRSEM 7.1.9"
    text: "Complete this row of the control table, for an Up train received on a loop of a single-line station."
    line: single-token
    station: B
    route: S1B
    columns: [points, overlap_points, isolation, tracks, overlap_tracks]
    explanation: "The facing points are reversed for the loop. The far points stay normal, which leads an overrun into the sand hump in place of the 120 m."

  - id: design-row-with-a-gate
    type: plan
    task: table
    level: advanced
    source: "IRISET S-1 18.7"
    text: "Complete this row of the control table, for a Down train received over the gate."
    line: gate-in-the-yard
    station: B
    route: S2A
    columns: [points, overlap_points, gates, conflicts]
    explanation: "The gate lies in the route, so it is closed and locked before the Home clears. The route locks every other that needs its points the other way or runs over its tracks."
