format: 1
topic: gr-3-detonators-and-fog
title: "General Rules: Detonators and fog"
questions:
  - id: gr-3-detonator-purpose
    type: single
    level: basic
    source: "GR 3.59"
    text: "Why can a detonator warn a Loco Pilot when a flag or lamp cannot?"
    options:
      - {text: "It applies the brakes of his train"}
      - {text: "It burns with a bright red flare"}
      - {text: "It puts the next signal back to ON"}
      - {text: "It is heard, so he need not see anything", correct: true}
    explanation: "A wheel explodes it with a loud report. That draws his attention in fog or darkness, but the braking is still up to him."

  - id: gr-3-fixing-detonator
    type: single
    level: basic
    source: "GR 3.60"
    text: "How is a detonator placed for use?"
    options:
      - {text: "On the rail head, label down, with its clasps bent round the head"}
      - {text: "Against the inner side of the rail, where the flange will strike it"}
      - {text: "On the rail head, label up, left loose so as not to strain it"}
      - {text: "On the rail head, label up, with its clasps bent round the head", correct: true}
    explanation: "The tread of the wheel has to crush it, so it goes on top of the rail. The clasps stop vibration from shaking it off first."

  - id: gr-3-fog-detonator-layout
    type: cloze
    level: basic
    source: "GR 3.61(1)"
    text: "To show a Loco Pilot in fog that he is nearing a signal, [[1]] detonators are placed about [[2]] m apart and at least [[3]] m outside the signal."
    gaps:
      - type: single
        options:
          - {text: "three"}
          - {text: "one"}
          - {text: "two", correct: true}
          - {text: "four"}
      - type: single
        options:
          - {text: "1"}
          - {text: "90"}
          - {text: "10", correct: true}
          - {text: "45"}
      - type: single
        options:
          - {text: "180"}
          - {text: "600"}
          - {text: "400"}
          - {text: "270", correct: true}
    explanation: "The rule is two detonators, about 10 m apart and at least 270 m outside the signal. They tell him how soon to expect a signal that he cannot yet see."

  - id: gr-3-fog-detonators-which-signal
    type: single
    level: intermediate
    source: "GR 3.61; SR 3.61.8 (South Central Railway)"
    text: "Fog detonators are needed at a station with a single Distant, a Home and Starters. From which signal is their distance measured?"
    options:
      - {text: "The Distant"}
      - {text: "The main line Starter"}
      - {text: "The Advanced Starter"}
      - {text: "The Home", correct: true}
    explanation: "They mark the approach to the first stop signal, which is the one that must not be passed. The Distant can be passed at any aspect."

  - id: gr-3-visibility-test-object
    type: short
    level: basic
    source: "GR 3.61(2)"
    text: "A Station Master looks at a nominated post or signal light to judge whether fog signalling must begin. What is it called?"
    answers: ["visibility test object", "VTO", "VTP", "V.T.O", "V.T.P", "*visibility test* object*", "*visibility test* post*", "visibility object"]
    explanation: "The visibility test object turns an opinion about the weather into a plain test. If he cannot see it, he has no discretion left."

  - id: gr-3-test-object-distance
    type: numeric
    level: intermediate
    source: "GR 3.61(2); SR 3.61.4 (South Central Railway)"
    text: "At a station with multiple-aspect colour light signals, the Station Master judges fog by whether he can see a prescribed post or light. How far is it from where he stands?"
    unit: m
    answers: [180]
    explanation: "If he cannot see it at 180 m, a Loco Pilot will not have the usual view of the signals either, and fog is taken to have set in."

  - id: gr-3-discretion-in-fog
    type: true-false
    level: intermediate
    source: "GR 3.61(2)"
    text: "As long as the Station Master can still see the post or light by which he judges fog, he is not allowed to have fog detonators placed."
    answer: false
    explanation: "He may use them at his discretion at any time, for instance when fog is lying on the approach. Losing sight of the object only makes it compulsory."

  - id: gr-3-where-no-fog-detonators
    type: multiple
    level: advanced
    source: "GR 3.61; SR 3.61.8 (South Central Railway)"
    text: "Under South Central Railway's Subsidiary Rules, in which of these cases are fog detonators NOT needed?"
    options:
      - {text: "The station has a single Distant and a goods warning board"}
      - {text: "The locomotives have working fog safe devices, and stations have been told so", correct: true}
      - {text: "The section has automatic signalling", correct: true}
      - {text: "The first stop signal is a colour light"}
      - {text: "The station has double Distants", correct: true}
    explanation: "Detonators are dropped where the Loco Pilot has another dependable warning of the stop signal. One Distant on a fast line can be missed in fog, whatever the kind of lamp."

  - id: gr-3-fog-signalman-stock
    type: numeric
    level: intermediate
    source: "GR 3.61; SR 3.61.9 (South Central Railway)"
    text: "Under South Central Railway's Subsidiary Rules, with how many detonators is each fog signalman sent out?"
    answers: [20]
    explanation: "Each is sent out with 20. He places two at a time, and replaces them as soon as a train has passed."

  - id: gr-3-line-clear-without-word
    type: single
    level: advanced
    source: "GR 3.61; SR 3.61.9 (South Central Railway)"
    text: "A fog signalman left the station at 05:10 to place detonators, and his walkie-talkie is not working. Under South Central Railway's Subsidiary Rules, what is the earliest time at which Line Clear may be given for the first train?"
    options:
      - {text: "06:10"}
      - {text: "05:20"}
      - {text: "05:40", correct: true}
      - {text: "05:25"}
    explanation: "Line Clear normally waits for his word that the detonators are down. Failing that, 30 minutes are allowed for him to reach the post and place them."

  - id: gr-3-fog-all-lines-occupied
    type: single
    level: advanced
    source: "GR 3.61; SR 3.61.9 (South Central Railway)"
    text: "In dense fog, every running line at a class B station is occupied, and the station in rear asks for Line Clear. Under South Central Railway's Subsidiary Rules, what does the Station Master do?"
    options:
      - {text: "He gives it, and has a caution order issued"}
      - {text: "He gives it once the fog detonators are in place"}
      - {text: "He refuses it until a running line is free", correct: true}
      - {text: "He gives it, with the points set for a loop"}
    explanation: "In clear weather he could hold the train at the first stop signal. In fog it is more likely to overrun, and there would be no empty line to take it."

  - id: gr-3-safety-radius
    type: numeric
    level: basic
    source: "GR 3.64; SR 3.64.5, 3.61.9 (South Central Railway)"
    text: "How far at least must staff on the ground keep from a detonator that is about to be exploded?"
    unit: m
    answers: [45]
    explanation: "Splinters fly a long way. Staff keep outside a radius of 45 m and, if they can, behind the wheel that explodes it."

  - id: gr-3-replacing-detonators
    type: single
    level: basic
    source: "GR 3.63"
    text: "A train has just exploded a fog signalman's detonators, and the fog is as thick as ever. When does he put down fresh ones?"
    options:
      - {text: "After thirty minutes"}
      - {text: "When he hears the next train"}
      - {text: "When the Station Master gives the next Line Clear"}
      - {text: "As soon as it has passed", correct: true}
    explanation: "The line must not be left without them, as he may get no notice of the next train. Whoever places detonators is responsible for replacing them."

  - id: gr-3-obstruction-broad-gauge
    type: single
    level: basic
    source: "GR 3.62(1)"
    text: "A patrolman finds a broad gauge line blocked in absolute block territory. Where does he place detonators to stop approaching trains?"
    options:
      - {text: "One at 600 m, and three at 1,200 m", correct: true}
      - {text: "One at 400 m, and three at 800 m"}
      - {text: "Three at 600 m, and one at 1,200 m"}
      - {text: "One at 600 m, and two at 1,200 m"}
    explanation: "He places the single one on his way out, and then the three about 10 m apart. The distances of 400 m and 800 m are for the other gauges."

  - id: gr-3-obstruction-metre-gauge
    type: numeric
    level: intermediate
    source: "GR 3.62(1)"
    text: "A metre gauge line is obstructed. How far from the obstruction is the group of three detonators placed?"
    unit: m
    answers: [800]
    explanation: "Except on broad gauge, one detonator goes at 400 m and three at 800 m. On broad gauge the distances are 600 m and 1,200 m."

  - id: gr-3-recalled-early
    type: single
    level: advanced
    source: "GR 3.62(2)"
    text: "A railway servant has placed all the detonators to protect an obstruction, and is recalled before it is cleared. What does he do with them?"
    options:
      - {text: "Leaves the three, and picks up the single one", correct: true}
      - {text: "Picks up all four as he comes in"}
      - {text: "Picks up the three, and leaves the single one"}
      - {text: "Leaves all four of them on the rail"}
    explanation: "The line is still blocked, so the outer group must stay to warn a train in good time. The intermediate one was only a stopgap while he walked out."

  - id: gr-3-going-out-to-protect
    type: single
    level: intermediate
    source: "GR 3.62(1)"
    text: "What must a railway servant do all the while he is walking out to place detonators for an obstruction?"
    options:
      - {text: "Show a Stop hand signal plainly", correct: true}
      - {text: "Show a Proceed with caution hand signal"}
      - {text: "Put a detonator down every 100 m"}
      - {text: "Keep his flags furled until he is in position"}
    explanation: "A train may appear before he has gone the full distance. His red flag or light is then the only warning that it will get."

  - id: gr-3-both-sides-count
    type: numeric
    level: intermediate
    source: "GR 3.62(1)"
    text: "A landslip blocks a broad gauge single line worked under absolute block, and trains could come from either side. How many detonators are needed to protect it fully?"
    answers: [8]
    explanation: "Each side needs one at 600 m and three at 1,200 m. That is four on a side and eight in all."

  - id: gr-3-two-reports-in-fog
    type: single
    level: intermediate
    source: "GR 3.78(2)(b)"
    text: "In fog, an engine explodes two detonators, one just after the other. What should the Loco Pilot understand?"
    options:
      - {text: "The signal ahead is OFF, and he may keep up his speed"}
      - {text: "A stop signal is close ahead, and he must be ready to obey it", correct: true}
      - {text: "The signal ahead is at ON, and he must stop where he is"}
      - {text: "The line is obstructed some distance ahead, and he must stop short"}
    explanation: "Fog detonators tell him where the signal is, about 270 m on, and nothing about its aspect. He brings the train under control and acts on what it shows."

  - id: gr-3-three-reports
    type: single
    level: intermediate
    source: "GR 3.78(2)(c)"
    text: "An engine explodes three detonators in quick succession, and no hand signal is in sight. What does the Loco Pilot do?"
    options:
      - {text: "Keeps up his speed, and looks for a stop signal a short way ahead"}
      - {text: "Stops, and stays there until the Guard has protected the train in rear"}
      - {text: "Stops, and sets back to the station in rear for instructions"}
      - {text: "Whistles, and goes on cautiously, ready to stop short of an obstruction", correct: true}
    explanation: "Three together mean that the line may be obstructed ahead. He gets the train under control at once and looks for the obstruction or a hand signal."

  - id: gr-3-resuming-after-detonators
    type: numeric
    level: advanced
    source: "GR 3.78(2)(d)"
    text: "After exploding detonators, a Loco Pilot goes on cautiously and meets no obstruction, no signal and no more detonators. How far from the explosion must he be before he may resume normal speed?"
    unit: km
    answers: [1.5]
    explanation: "Protection is laid up to about 1,200 m from an obstruction, so by 1.5 km he has passed anything that it could have been guarding. He reports the matter at the next station or cabin."

  - id: gr-3-warning-signal-no-cause
    type: single
    level: advanced
    source: "GR 3.78(4), (5)"
    text: "By day, a Loco Pilot stops for a red flag shown as a warning of obstruction, but then finds nobody there and can see no cause. What does he do?"
    options:
      - {text: "Waits five minutes, then goes cautiously to the next block station"}
      - {text: "Waits one minute, then goes cautiously to the next block station", correct: true}
      - {text: "Waits where he is until he is given a written authority"}
      - {text: "Waits one minute, then goes cautiously for 1.5 km and resumes speed"}
    explanation: "He waits one minute by day, or two by night, to look for the cause. Caution then lasts to the next block station; the distance of 1.5 km applies only after detonators."

  - id: gr-3-detonator-testing
    type: single
    level: intermediate
    source: "GR 3.64; SR 3.64.5 (South Central Railway)"
    text: "Under South Central Railway's Subsidiary Rules, how are detonators tested?"
    options:
      - {text: "Once a quarter, under an empty wagon moving at 8 to 11 km/h"}
      - {text: "Once a year, under a loaded wagon moving at 25 to 30 km/h"}
      - {text: "Once a quarter, under a light engine moving at 25 to 30 km/h"}
      - {text: "Once a year, under an empty wagon moving at 8 to 11 km/h", correct: true}
    explanation: "Samples are tested every 12 months, under an empty wagon propelled at 8 to 11 km/h. It is the staff's knowledge of their use that is tested every three months."

  - id: gr-3-detonator-life
    type: single
    level: advanced
    source: "GR 3.64; SR 3.64.5 (South Central Railway)"
    text: "Under South Central Railway's Subsidiary Rules, what is the greatest age to which a detonator made in 2010 or later may be kept in use, if its batch passes every test?"
    options:
      - {text: "7 years"}
      - {text: "10 years"}
      - {text: "5 years"}
      - {text: "8 years", correct: true}
    explanation: "Its normal life is five years. That can be extended a year at a time, after a test, up to three times."

  - id: gr-3-who-supplies-detonators
    type: match
    level: advanced
    source: "GR 3.64; SR 3.64.2 (South Central Railway)"
    text: "Under South Central Railway's Subsidiary Rules, who supplies detonators to each of these?"
    pairs:
      - {prompt: "A Guard", answer: "The Station Master of his headquarters"}
      - {prompt: "A Loco Pilot", answer: "The Chief Crew Controller"}
      - {prompt: "A Keyman", answer: "The Permanent Way Inspector"}
    distractors: ["The Signal Inspector"]
    explanation: "Each draws them from the supervisor of his own department, who also sees that they are tested and that he knows how to use them."

  - id: gr-3-fog-speeds
    type: match
    level: advanced
    source: "GR 3.61; SR 3.61.10 (South Central Railway)"
    text: "A train is running in fog. Under South Central Railway's current Subsidiary Rules, match each case with the highest speed allowed."
    pairs:
      - {prompt: "Absolute block, fog safe device working", answer: "75 km/h"}
      - {prompt: "Absolute block, fog safe device failed", answer: "60 km/h"}
      - {prompt: "Automatic block, after passing a double yellow", answer: "30 km/h"}
    distractors: ["15 km/h", "100 km/h"]
    explanation: "These are ceilings. The Loco Pilot must go slower still if that is what it takes to be able to stop short of an obstruction."
