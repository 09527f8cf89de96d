format: 1
topic: definitions
title: "Definitions"
questions:
  - id: s1-02-approved-special-instructions
    type: single
    level: basic
    source: "IRISET S-1 2.4"
    text: "A rule permits an arrangement only under \"approved special instructions\". Who must approve or prescribe those instructions?"
    options:
      - {text: "The Divisional Railway Manager"}
      - {text: "The authorised officer of the railway"}
      - {text: "The Commissioner of Railway Safety", correct: true}
      - {text: "The Chief Signal and Telecom Engineer"}
    explanation: "The word \"approved\" brings in the Commissioner of Railway Safety. Plain special instructions are issued by the authorised officer."

  - id: s1-02-message-before-obstructing
    type: single
    level: intermediate
    source: "IRISET S-1 2.8"
    text: "On a double line, a Station Master has to shunt into the block section in rear. What is his message to the station in rear, saying that the section is to be obstructed, called?"
    options:
      - {text: "Block back", correct: true}
      - {text: "Line Clear"}
      - {text: "Block forward"}
      - {text: "Obstruction danger"}
    explanation: "Block back tells the station in rear that the block section is, or is about to be, obstructed. On a double line, block forward is the matching message for the section in advance."

  - id: s1-02-facing-points
    type: single
    level: basic
    source: "IRISET S-1 2.20"
    text: "What makes a set of points facing points for a particular train?"
    options:
      - {text: "They are the first points it meets at the station"}
      - {text: "Working them can divert it from the line it is on", correct: true}
      - {text: "They lie in the normal position when it approaches"}
      - {text: "They join its line to another converging from behind"}
    explanation: "Facing and trailing depend on the direction of the movement, not on where the points are or how they lie. The same points are facing for one direction and trailing for the other."

  - id: s1-02-station-limits
    type: single
    level: basic
    source: "IRISET S-1 2.51"
    text: "Unless special instructions specify otherwise, between which places do station limits extend?"
    options:
      - {text: "The Starters at the two ends of the station"}
      - {text: "The outermost facing points at each end"}
      - {text: "The fouling marks of the main line"}
      - {text: "The outermost signals of the station", correct: true}
    explanation: "Station limits are the portion of railway under the Station Master's control, and they reach to the station's outermost signals. They therefore take in much more than the yard between the points."

  - id: s1-02-off-aspects
    type: multiple
    level: basic
    source: "IRISET S-1 2.68"
    text: "On a four-aspect colour light stop signal, which of these count as OFF aspects?"
    options:
      - {text: "Red"}
      - {text: "Green", correct: true}
      - {text: "Double yellow", correct: true}
      - {text: "Yellow", correct: true}
    explanation: "ON is a signal's most restrictive aspect, which on a stop signal is red. Every other aspect is OFF, even when it calls for caution."

  - id: s1-02-subsidiary-rule
    type: true-false
    level: intermediate
    source: "IRISET S-1 2.54"
    text: "A zonal railway may issue a Subsidiary Rule that is at variance with a General Rule, where local conditions call for it."
    answer: false
    explanation: "A Subsidiary Rule is a special instruction that serves the General Rule it belongs to. It may add detail, but it may never be at variance with any General Rule."

  - id: s1-02-special-instructions
    type: single
    level: basic
    source: "IRISET S-1 2.49"
    text: "A rule allows something \"under special instructions\", without the word \"approved\". Who issues those instructions?"
    options:
      - {text: "The authorised officer", correct: true}
      - {text: "The Commissioner of Railway Safety"}
      - {text: "The Section Controller"}
      - {text: "The Station Master on duty"}
    explanation: "Special instructions come from the officer whom the railway administration has empowered for the purpose. The Commissioner comes in only where a rule asks for approved special instructions."

  - id: s1-02-line-clear-direction
    type: single
    level: basic
    source: "IRISET S-1 2.35"
    text: "A train is to run from block station P to the next block station, Q. Who gives Line Clear, and to whom?"
    options:
      - {text: "P gives it to Q"}
      - {text: "P gives it to the Loco Pilot"}
      - {text: "The Controller gives it to P"}
      - {text: "Q gives it to P", correct: true}
    explanation: "Line Clear is permission from the receiving station, which knows whether the previous train has arrived. What P then gives the Loco Pilot is the authority to proceed."

  - id: s1-02-authority-to-proceed
    type: single
    level: basic
    source: "IRISET S-1 2.6"
    text: "What does an \"authority to proceed\" allow a Loco Pilot to do?"
    options:
      - {text: "Enter the block section with his train", correct: true}
      - {text: "Enter the station from the block section"}
      - {text: "Pass a defective Home signal at ON"}
      - {text: "Shunt anywhere within the station limits"}
    explanation: "The term is kept for the authority, given under the system of working, to enter a block section. Passing a defective reception signal and shunting have authorities of their own."

  - id: s1-02-block-forward
    type: single
    level: intermediate
    source: "IRISET S-1 2.9"
    text: "On a double line, Up trains run from P through Q to R. Q has to shunt past its Up last stop signal, towards R. Which message does Q send?"
    options:
      - {text: "Block back, to P"}
      - {text: "Block forward, to P"}
      - {text: "Block back, to R"}
      - {text: "Block forward, to R", correct: true}
    explanation: "For the Up line, the section from Q to R is the block section in advance. Its obstruction is advised to the station at its far end by blocking forward."

  - id: s1-02-in-advance-of-signal
    type: single
    level: basic
    source: "IRISET S-1 2.63, 2.64"
    text: "A Down train has stopped 50 m short of the Down Home. A wagon stands on the same line 100 m past that signal. How are their positions described?"
    options:
      - {text: "The train and the wagon are both in rear of the Home"}
      - {text: "The train is in rear of the Home; the wagon is in advance of it", correct: true}
      - {text: "The train is in advance of the Home; the wagon is in rear of it"}
      - {text: "The train and the wagon are both in advance of the Home"}
    explanation: "The terms follow the direction of the train that the signal governs. The track it covers before reaching the signal is in rear, and the track beyond is in advance, even though the train stands facing the signal's front."

  - id: s1-02-night
    type: single
    level: basic
    source: "IRISET S-1 2.16, 2.41"
    text: "For the purposes of the General Rules, when is it \"night\"?"
    options:
      - {text: "From 22:00 to 06:00"}
      - {text: "From 18:00 to 06:00"}
      - {text: "Whenever visibility is poor"}
      - {text: "From sunset to sunrise", correct: true}
    explanation: "Day and night go by the sun, not by the clock, so they shift with place and season. Fog may call for night signals to be used by day, but it does not make it night."

  - id: s1-02-running-train
    type: single
    level: intermediate
    source: "IRISET S-1 2.47"
    text: "Which of these is a \"running train\"?"
    options:
      - {text: "An empty rake being shunted to the washing line after its journey has ended"}
      - {text: "A loaded passenger train at its starting station, with no authority to proceed yet"}
      - {text: "A goods train waiting at a wayside station for a crossing, midway through its journey", correct: true}
      - {text: "An engine drawing wagons at 15 km/h from one siding of a yard to another"}
    explanation: "A train is a running train from the time it starts under an authority to proceed until it completes its journey. Whether it happens to be moving makes no difference."

  - id: s1-02-obstruction
    type: multiple
    level: intermediate
    source: "IRISET S-1 2.42"
    text: "Which of these count as an \"obstruction\" of a running line under the General Rules?"
    options:
      - {text: "A wagon on the next line, standing foul of it", correct: true}
      - {text: "A wagon on the next line, clear of the fouling mark"}
      - {text: "A stop signal at ON on that line"}
      - {text: "A train standing on that line", correct: true}
      - {text: "A washaway that leaves the line unsafe", correct: true}
    explanation: "The word covers any train, vehicle or obstacle that is on the line or fouls it, and any condition that endangers trains. A signal at ON protects against obstructions and is not one itself."

  - id: s1-02-fixed-signals
    type: multiple
    level: intermediate
    source: "IRISET S-1 2.21, 2.45"
    text: "Which of these are fixed signals?"
    options:
      - {text: "A colour light Distant", correct: true}
      - {text: "A trap indicator"}
      - {text: "A semaphore Warner", correct: true}
      - {text: "A disc shunt signal", correct: true}
      - {text: "A point indicator"}
    explanation: "A fixed signal has a fixed location and shows a condition that affects a train's movement; it need not be a stop signal. Point and trap indicators are not signals at all: they only show how the points lie."

  - id: s1-02-intermediate-block-post
    type: single
    level: intermediate
    source: "IRISET S-1 2.29, 2.30"
    text: "A long double line block section is split in two by an Intermediate Block Post. What kind of station is the post, and from where is it controlled?"
    options:
      - {text: "Class B, from the section control office"}
      - {text: "Class C, from the block station in rear", correct: true}
      - {text: "Class C, from the block station in advance"}
      - {text: "Class D, from the block station in rear"}
    explanation: "Each half becomes a block section of its own, so the post must be a block station, which class D is not. It ranks as class C, and the station in rear works it remotely."

  - id: s1-02-direction-of-traffic
    type: single
    level: intermediate
    source: "IRISET S-1 2.18"
    text: "What decides the \"direction of traffic\" on a single line?"
    options:
      - {text: "The direction for which the line has been permanently signalled"}
      - {text: "The direction of the next train that is booked in the working timetable"}
      - {text: "The direction in which the kilometre posts along the section increase"}
      - {text: "The direction established for the time being under the system of working", correct: true}
    explanation: "A single line is signalled both ways, so its direction of traffic changes as the system of working establishes it. Only on a double line is it fixed by the way each line is signalled."

  - id: s1-02-troop-train
    type: single
    level: intermediate
    source: "IRISET S-1 2.44"
    text: "How do the definitions in the General Rules class a troop train?"
    options:
      - {text: "As a material train"}
      - {text: "As a goods train"}
      - {text: "As a passenger train", correct: true}
      - {text: "As a mixed train"}
    explanation: "The definition of a passenger train expressly takes in troop trains. A mixed train is one meant for both passengers and goods, and a material train is a departmental one."

  - id: s1-02-chain-as-gate
    type: true-false
    level: intermediate
    source: "IRISET S-1 2.34"
    text: "A chain that can be closed across the road at a level crossing counts as a level crossing gate, but a turnstile for pedestrians does not."
    answer: true
    explanation: "Any movable barrier that closes the road is a gate, a chain included. Wickets and turnstiles are excluded, as they do not close the road."

  - id: s1-02-multiple-aspect
    type: single
    level: intermediate
    source: "IRISET S-1 2.40"
    text: "Apart from the number of aspects, what marks out multiple-aspect signalling by definition?"
    options:
      - {text: "Each signal's aspect is pre-warned by a signal in rear", correct: true}
      - {text: "Every stop signal carries a route indicator above it"}
      - {text: "Every signal is a colour light rather than a semaphore"}
      - {text: "The signals are worked by the passage of the trains"}
    explanation: "Pre-warning is the heart of the system. It can be built with upper quadrant semaphores as well as colour lights, and its signals may be worked by hand or automatically."

  - id: s1-02-block-station
    type: single
    level: intermediate
    source: "IRISET S-1 2.60"
    text: "What makes a station a block station?"
    options:
      - {text: "It has at least one loop on which trains can be crossed or overtaken"}
      - {text: "Its points and signals are interlocked and worked from a single place"}
      - {text: "Passenger trains are booked to stop at it in the working timetable"}
      - {text: "A train needs an authority to proceed from it into the section ahead", correct: true}
    explanation: "The test is the station's part in block working. A class C station has no loop and no booked stops yet is a block station, while a busy halt is not."

  - id: s1-02-running-line-connections
    type: true-false
    level: intermediate
    source: "IRISET S-1 2.37, 2.46"
    text: "Only the main line of a station is a running line: a signalled loop on which trains are received is not."
    answer: false
    explanation: "A running line is any line governed by signals, with the connections that a train uses in entering, leaving or passing through. The main line is simply the one ordinarily used for running through and between stations."

  - id: s1-02-station-master
    type: single
    level: advanced
    source: "IRISET S-1 2.52"
    text: "For the purposes of the General Rules, who is the \"Station Master\" at a given moment?"
    options:
      - {text: "The most senior official posted to the station, whether on duty or not"}
      - {text: "Whoever regulates the traffic of that section from the control office"}
      - {text: "Whoever is on duty and responsible for traffic within station limits", correct: true}
      - {text: "Only an official who holds a post with that designation"}
    explanation: "The rules go by responsibility, not by grade. The term also covers anyone in independent charge of signals who is responsible for working trains under the system in force."

  - id: s1-02-fouling-mark
    type: short
    level: basic
    source: "IRISET S-1 2.22"
    text: "Two lines converge. What is the name of the mark beyond which a vehicle on one of them would infringe the standard dimensions of the other?"
    answers: ["fouling mark*", "the fouling mark", "fouling", "fouling point", FM]
    explanation: "A train must stand clear of the fouling mark, or a movement on the other line could strike it. The mark lies some way from the points, where the tracks are far enough apart."

  - id: s1-02-kinds-of-signal
    type: match
    level: basic
    source: "IRISET S-1 2.61, 2.69, 2.70"
    text: "Match each kind of fixed signal to the way it gives its indication by day."
    pairs:
      - {prompt: Semaphore signal, answer: The position of an arm}
      - {prompt: Colour light signal, answer: The colour of its lights}
      - {prompt: Position light signal, answer: The arrangement of two or more lights}
    distractors: [The colour of an arm, The flashing of a light]
    explanation: "The colour and shape of a semaphore arm show what kind of signal it is, but only its position gives the aspect. The two kinds of light signal look the same by day and by night."

  - id: s1-02-block-section
    type: short
    level: basic
    source: "IRISET S-1 2.10"
    text: "What is the name for the portion of running line between two block stations that no running train may enter until Line Clear has been received?"
    answers: ["block section", "the block section", "a block section"]
    explanation: "The block section is the unit of the space interval. It is distinct from the station section, in which shunting may go on after Line Clear has been given."

  - id: s1-02-detection-devices
    type: cloze
    level: basic
    source: "IRISET S-1 2.7, 2.56"
    text: "The train detector that uses the rails themselves as part of its electrical path is the [[1]]. The one that compares what enters a section with what leaves it is the [[2]]."
    gaps:
      - {type: short, answers: ["track circuit*", TC, "DC track circuit"]}
      - {type: short, answers: ["*axle counter*"]}
    explanation: "A vehicle's wheels and axles bridge the rails of a track circuit wherever it stands. An axle counter watches only the two ends, and shows clear when the counts in and out agree."

  - id: s1-02-line-capacity-period
    type: numeric
    level: basic
    source: "IRISET S-1 2.65"
    text: "Line capacity is the greatest number of trains that can be run over a section in a certain period. How many hours long is that period?"
    unit: h
    answers: [24]
    explanation: "It is reckoned over a whole calendar day. This is not the \"day\" of the General Rules, which lasts only from sunrise to sunset."

  - id: s1-02-approach-lighting
    type: short
    level: intermediate
    source: "IRISET S-1 2.3"
    text: "The signals on a section stay dark until a train comes near, and then light up by themselves. What is this arrangement called?"
    answers: ["approach light*", "approach lit*"]
    explanation: "With approach lighting, the train itself switches the lamps on, which saves power and lamp life. It should not be confused with approach locking, which holds a route for an approaching train."
