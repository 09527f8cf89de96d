format: 1
topic: location-of-signals
title: "Location of signals"
questions:
  - id: s1-06-distant-position
    type: single
    level: basic
    source: "IRISET S-1 6.3(a); IRSEM 7.1.13(a)"
    text: "In single distant territory, what is the least distance at which the Distant may stand in rear of the first stop signal?"
    options:
      - {text: "1.2 km"}
      - {text: "1 km", correct: true}
      - {text: "1.4 km"}
      - {text: "400 m"}
    explanation: "The Distant must give a train room to brake for the first stop signal, and the distance may not be less than 1 km. It is increased where braking needs more."

  - id: s1-06-separate-warner-position
    type: single
    level: intermediate
    source: "IRISET S-1 6.2(a)"
    text: "In two-aspect signalling, a Warner is placed on a post by itself. Without approved special instructions, how far at least must it be in rear of the first stop signal?"
    options:
      - {text: "1200 m", correct: true}
      - {text: "1400 m"}
      - {text: "1000 m"}
      - {text: "580 m"}
    explanation: "A Warner on its own post stands at least 1200 m in rear of the first stop signal or gate stop signal. That is further out than the minimum for a Distant, with which it is often confused."

  - id: s1-06-single-line-home-position
    type: single
    level: advanced
    source: "IRISET S-1 6.3(b)"
    text: "A single line station with multiple-aspect signals is to allow shunting in the face of an approaching train. How far at least must the Home be in rear of the first facing points?"
    options:
      - {text: "400 m"}
      - {text: "180 m"}
      - {text: "580 m"}
      - {text: "300 m", correct: true}
    explanation: "There must be room for a block overlap from the Home to the opposing Advanced Starter or Shunting Limit Board, and for a signal overlap from there to the points. The two add up to 300 m; 580 m is the corresponding sum in two-aspect signalling."

  - id: s1-06-advanced-starter-position
    type: single
    level: intermediate
    source: "IRISET S-1 6.2(g), 6.3(f); IRSEM 7.1.14(e)"
    text: "With two-aspect and multiple-aspect signals alike, from where is the minimum distance to the Advanced Starter normally reckoned?"
    options:
      - {text: "The Starter on single line; the outermost points on double line"}
      - {text: "The outermost points on both single line and double line"}
      - {text: "The Starter on both single line and double line"}
      - {text: "The outermost points on single line; the Starter on double line", correct: true}
    explanation: "The minimum, 180 m with two aspects and 120 m with more, runs from the outermost points on a single line and from the Starter on a double line. In either case the signal normally stands outside all connections on its line."

  - id: s1-06-side-of-line
    type: single
    level: basic
    source: "IRISET S-1 6.1; IRSEM 7.1.5"
    text: "As seen from an approaching train, where does a signal normally stand in relation to the line to which it applies?"
    options:
      - {text: "On the outer side of any curve"}
      - {text: "On the left of the line, or above it", correct: true}
      - {text: "On the same side as the platform"}
      - {text: "On the right of the line, or above it"}
    explanation: "A uniform position lets the Loco Pilot pick out his own signal from those of other lines. Placing one on the right needs special instructions and an arrow pointing to its line."

  - id: s1-06-colour-light-distant-marker
    type: single
    level: basic
    source: "IRISET S-1 6.5, 7.12(b); IRSEM 7.1.13"
    text: "A colour light Distant stands on a post by itself. Which marker distinguishes it from a stop signal?"
    options:
      - {text: "A lit white P on black"}
      - {text: "A black P on a white disc", correct: true}
      - {text: "A black D on a white disc"}
      - {text: "A black P on a yellow disc"}
    explanation: "Colour light signals have no arm to show what kind they are, so the P marker identifies a permissive signal. The yellow disc belongs to the G marker, and a Distant combined with a stop signal carries no P."

  - id: s1-06-failure-of-signal
    type: single
    level: basic
    source: "IRISET S-1 6.1"
    text: "The wire that works a semaphore Home snaps while the signal is OFF. What must the design of the signal ensure?"
    options:
      - {text: "It goes to the midway position"}
      - {text: "Its lamp is put out"}
      - {text: "It stays OFF until the train has passed"}
      - {text: "It returns to ON", correct: true}
    explanation: "A signal must fail to its most restrictive aspect. A failure then delays a train instead of misleading it."

  - id: s1-06-distances-are-minima
    type: single
    level: basic
    source: "IRISET S-1 6.1"
    text: "How are the adequate distances laid down for placing signals to be applied at a site?"
    options:
      - {text: "As exact figures, to be neither increased nor reduced"}
      - {text: "As maximum figures, which may be reduced to suit the site"}
      - {text: "As minimum figures, which may be increased to suit the site", correct: true}
      - {text: "As average figures, which may be varied by a tenth either way"}
    explanation: "The prescribed distances are minima. They may be increased to suit the site; it is reducing them that needs special authority."

  - id: s1-06-siting-considerations
    type: multiple
    level: intermediate
    source: "IRISET S-1 6.1"
    text: "Which of these must be satisfied when the site of a signal is chosen?"
    options:
      - {text: "It gives the required sighting distance", correct: true}
      - {text: "It does not infringe the schedule of dimensions", correct: true}
      - {text: "It can be seen directly from the Station Master's office"}
      - {text: "It stands on straight and level track"}
      - {text: "It is unlikely to be mistaken for another signal", correct: true}
    explanation: "Sighting, clearances and freedom from confusion cannot be traded away. A signal that the station cannot see is repeated there, and signals often have to stand on curves and gradients."

  - id: s1-06-outer-double-line
    type: single
    level: intermediate
    source: "IRISET S-1 6.2(b)"
    text: "On a double line with two-aspect signals, the line may be obstructed up to the Home after Line Clear has been given. How far at least must the Outer be in rear of the Home?"
    options:
      - {text: "180 m"}
      - {text: "400 m", correct: true}
      - {text: "580 m"}
      - {text: "300 m"}
    explanation: "The Outer must be a two-aspect block overlap, 400 m, short of where the line may be obstructed. The further 180 m that makes 580 m is needed on a single line, for shunting in the face of an approaching train."

  - id: s1-06-route-holding
    type: single
    level: advanced
    source: "IRISET S-1 6.2(c)"
    text: "A two-aspect Home has to be placed 250 m from the first facing points. What does this distance make necessary?"
    options:
      - {text: "Some means of holding the route", correct: true}
      - {text: "A Shunting Limit Board at the points"}
      - {text: "A repeating signal for the Home"}
      - {text: "A longer signal overlap at the Starter"}
    explanation: "Beyond 180 m, the signal could be put back and the points moved before the train reached their lock bar. Lock retaining bars, track circuits or the Station Master's route control prevent this."

  - id: s1-06-starter-from-home
    type: single
    level: intermediate
    source: "IRISET S-1 6.2(e)"
    text: "In two-aspect signalling, what is the least distance from the Home to the Starter ahead of it?"
    options:
      - {text: "1000 m"}
      - {text: "580 m"}
      - {text: "180 m"}
      - {text: "400 m", correct: true}
    explanation: "The Starter stands at least 400 m in advance of the Home, which equals the two-aspect block overlap. The 180 m figure is the signal overlap beyond the Starter."

  - id: s1-06-starter-and-fouling-mark
    type: single
    level: basic
    source: "IRISET S-1 6.2(e), 6.3(d)"
    text: "A loop has its own Starter at the end where it joins the main line. Where should that Starter stand?"
    options:
      - {text: "Level with the toe of the points"}
      - {text: "Just beyond the trailing points"}
      - {text: "Short of the fouling mark", correct: true}
      - {text: "Between the fouling mark and the points"}
    explanation: "A train standing at the Starter must leave the adjacent running line clear. Anywhere past the fouling mark, it would be in the way of a train on the main line."

  - id: s1-06-advanced-starter-train-length
    type: single
    level: intermediate
    source: "IRISET S-1 6.2(g), 6.3(f)"
    text: "Shunting often involves the main line at a station, so the Advanced Starter is moved out to a full train length beyond the points. What must go with this?"
    options:
      - {text: "Track circuiting from the Starter to the Advanced Starter", correct: true}
      - {text: "A repeating signal in rear of the Advanced Starter"}
      - {text: "A calling-on signal below the Advanced Starter"}
      - {text: "A Block Section Limit Board beside the outermost points"}
    explanation: "A whole train can now stand there, far from the station staff, and be forgotten. The track circuit proves that stretch clear before another train is signalled over it."

  - id: s1-06-bracketed-homes
    type: single
    level: basic
    source: "IRISET S-1 6.5, 7.15"
    text: "Three semaphore Homes on a bracketed post, one for each reception line, are to be replaced by colour light signalling. What normally takes their place?"
    options:
      - {text: "One Home, with a shunt signal below it for each loop"}
      - {text: "One Home, with a calling-on signal for the loops"}
      - {text: "One Home, showing a different colour for each line"}
      - {text: "One Home, with a route indicator above it", correct: true}
    explanation: "One colour light signal serves all the lines, and the indicator shows which is set. Its colours tell the Loco Pilot how to approach the next signal, and subsidiary signals are not used for ordinary reception."

  - id: s1-06-double-line-home
    type: single
    level: intermediate
    source: "IRISET S-1 6.3(b); IRSEM 7.1.14(a)"
    text: "At a class B station on a level double line with multiple-aspect signals, the first points on the approach are facing. How far at least must the Home be in rear of them?"
    options:
      - {text: "300 m"}
      - {text: "180 m", correct: true}
      - {text: "120 m"}
      - {text: "400 m"}
    explanation: "Once Line Clear is given, the line may be obstructed up to those points, so a block overlap must lie between them and the Home. No opposing Advanced Starter has to be fitted in, as it does on a single line."

  - id: s1-06-modified-lower-quadrant-warner
    type: single
    level: advanced
    source: "IRISET S-1 6.4(b)"
    text: "In modified lower quadrant signalling, where is the Warner?"
    options:
      - {text: "On its own post, in rear of the Distant"}
      - {text: "Below the main line Home", correct: true}
      - {text: "Below the Distant"}
      - {text: "Below the Outer"}
    explanation: "This system has a Distant to pre-warn the Home, and no Outer. The Warner under the main Home tells the Loco Pilot whether he is to run through, so that the pair act like a three-aspect Home."

  - id: s1-06-modified-lower-quadrant-authority
    type: single
    level: advanced
    source: "IRISET S-1 6.4"
    text: "Whose sanction is needed for modified lower quadrant signalling to be used?"
    options:
      - {text: "The Commissioner of Railway Safety's"}
      - {text: "The authorised officer's"}
      - {text: "The Railway Board's", correct: true}
      - {text: "The General Manager's"}
    explanation: "It may be provided only under the Board's special orders. It is not a standard system, and is not usually adopted now."

  - id: s1-06-blank-distant
    type: single
    level: advanced
    source: "IRISET S-1 6.5"
    text: "A Loco Pilot finds a colour light signal with no light showing, and makes sure that its post carries a P marker. What follows from the marker?"
    options:
      - {text: "He may go on at full speed, as the signal is out of use"}
      - {text: "He must wait there until he is piloted past the signal"}
      - {text: "He may go on, prepared to stop at the next stop signal", correct: true}
      - {text: "He must get a private number by telephone to go on"}
    explanation: "Unlit, a Distant looks just like a stop signal. The marker shows that it is permissive, so he needs no authority to pass it, but he must act as if it showed its most restrictive aspect."

  - id: s1-06-where-route-indicator
    type: single
    level: intermediate
    source: "IRISET S-1 6.5"
    text: "At a wayside colour light station with two loops, which signal needs a route indicator?"
    options:
      - {text: "The Distant, which gives the first warning of a diversion"}
      - {text: "The Advanced Starter, which all three lines lead up to"}
      - {text: "The Home, which leads to the main line and both loops", correct: true}
      - {text: "Each loop Starter, which leads over a turnout to the main line"}
    explanation: "A route indicator is needed only where one signal reads to more than one route. A loop Starter has a single route even though it lies over a turnout."

  - id: s1-06-right-hand-signal
    type: single
    level: intermediate
    source: "IRSEM 7.1.5; IRISET S-1 6.1"
    text: "For want of space, a signal has to be erected on the right of its line. What does the Signal Engineering Manual require?"
    options:
      - {text: "A speed restriction of 15 km/h past the signal"}
      - {text: "Special instructions, and an R marker on its post"}
      - {text: "A co-acting signal on the left of the same line"}
      - {text: "Special instructions, and an arrow pointing to its line", correct: true}
    explanation: "A Loco Pilot looks for his signal on the left or overhead, and could take this one for another line's. The arrow removes that doubt; an R marker denotes a repeating signal."

  - id: s1-06-two-aspect-advanced-starter
    type: true-false
    level: intermediate
    source: "IRISET S-1 6.2(g)"
    text: "On a single line with two-aspect signals, an Advanced Starter 120 m beyond the outermost points meets the prescribed minimum."
    answer: false
    explanation: "Two-aspect signalling needs 180 m here, the length of its signal overlap. The figure of 120 m applies to multiple-aspect and modified lower quadrant signalling."

  - id: s1-06-routing-signal-position
    type: single
    level: basic
    source: "IRISET S-1 6.2(d), 6.3(c)"
    text: "Where does a routing signal stand in relation to the diverging points whose setting it shows?"
    options:
      - {text: "At their fouling mark"}
      - {text: "Level with their crossing"}
      - {text: "In advance of them"}
      - {text: "In rear of them", correct: true}
    explanation: "It is a stop signal that protects those points, so a train must meet it before reaching them. The crossing and the fouling mark both lie beyond the switches."

  - id: s1-06-double-line-layout
    type: order
    level: intermediate
    source: "IRISET S-1 6.3, 7.16(b)"
    text: "At a multiple-aspect class B station on a double line, the first points on the Up line, at the approach end of the yard, are trailing. Put these in the order in which an Up train passes them."
    items: [Distant, Home, Block Section Limit Board, The trailing points, Main line Starter, Advanced Starter]
    explanation: "The board stands at least 180 m beyond the Home and protects the fouling mark of the trailing points. The station section runs from the board to the Advanced Starter, where the next block section begins."

  - id: s1-06-single-line-layout
    type: order
    level: advanced
    source: "IRISET S-1 6.3"
    text: "An Up train approaches a multiple-aspect class B station on a single line, which has Advanced Starters. Put these in the order in which the train passes them, whichever way they face."
    items: [Up Distant, Up Home, Down Advanced Starter, The points at the entry to the yard, Up Starter, Up Advanced Starter, Down Home]
    explanation: "At each end, a block overlap separates the Home from the opposing Advanced Starter, and a signal overlap separates that from the points. The station section lies between the two Advanced Starters."

  - id: s1-06-outer-single-line
    type: numeric
    level: intermediate
    source: "IRISET S-1 6.2(b)"
    text: "A single line station with two-aspect signals allows shunting in the face of an approaching train. Its Home is close to the facing points. What is the least distance from the Outer to the Home?"
    unit: m
    answers: [580]
    explanation: "It is the block overlap of 400 m, from the Outer to the shunting limit, plus the signal overlap of 180 m, from there to the points."

  - id: s1-06-distant-to-points
    type: numeric
    level: advanced
    source: "IRISET S-1 6.3(a), 6.3(b)"
    text: "A single line station has multiple-aspect signals, one Distant, and Advanced Starters for shunting in the face of an approaching train. With every distance at its minimum, how far is the Distant from the outermost facing points?"
    unit: m
    answers: [1300]
    explanation: "The Distant is 1000 m from the Home, the Home 180 m from the opposing Advanced Starter, and that signal 120 m from the points."

  - id: s1-06-warner-spacing
    type: cloze
    level: intermediate
    source: "IRISET S-1 6.2(a)"
    text: "A Warner that shares a post with an Outer is fixed [[1]] the Outer's arm, at a distance of [[2]]."
    gaps:
      - {type: single, options: [{text: above}, {text: below, correct: true}]}
      - {type: single, options: [{text: 0.5 to 1 m}, {text: 1.5 to 2 m, correct: true}, {text: 2.5 to 3 m}]}
    explanation: "The Outer's light takes the place of the fixed green that a separate Warner has, the same 1.5 to 2 m above it. With the Outer OFF, the two arrangements therefore look alike at night."

  - id: s1-06-station-extents
    type: match
    level: advanced
    source: "IRISET S-1 6.3, 2.51, 14.3"
    text: "A class B station on a double line has one Distant, a Home, facing points, Starters and an Advanced Starter on its Up line. Match each length of that line to the place where it begins, for an Up train."
    pairs:
      - {prompt: Station limits, answer: The Distant}
      - {prompt: Block overlap, answer: The Home}
      - {prompt: Station section, answer: The outermost facing points}
      - {prompt: Signal overlap for reception, answer: The Starter}
      - {prompt: Block section ahead, answer: The Advanced Starter}
    explanation: "Station limits start at the outermost signal, even a permissive one. The block overlap runs on from the first stop signal and must end by the start of the station section, which lasts to the last stop signal."

  - id: s1-06-second-distant-position
    type: numeric
    level: intermediate
    source: "IRSEM 7.1.13(b)"
    text: "In double distant territory, what is the least distance from the Distant (the first signal met) to the first stop signal?"
    unit: m
    answers: [2000]
    explanation: "The Distant stands at least 2 km out and the Inner Distant at least 1 km, both measured from the first stop signal."
