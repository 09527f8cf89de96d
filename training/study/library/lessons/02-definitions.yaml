format: 1
chapter: 2
topic: definitions
title: Words that the rules depend on
parts:
  - text: >-
      The General Rules apply on every railway. **Special instructions** come from the authorised officer, and are
      called *approved* when the Commissioner of Railway Safety has sanctioned them. A **Subsidiary Rule** adds detail
      to a General Rule and may never contradict it.
    citation: IRISET S-1 2.4, 2.49, 2.54
  - text: >-
      A signal is **ON** at its most restrictive aspect. Every other aspect is **OFF**, even one that calls for
      caution. Track that a train covers before it reaches a signal is **in rear** of that signal; what lies beyond is
      **in advance**.
    citation: IRISET S-1 2.63, 2.64, 2.68
    pictures: [red, yellow]
  - text: >-
      A **block section** is the running line between two block stations. **Line Clear** is the receiving station's
      permission for a train to come. What the Loco Pilot is then given, such as a token or the last stop signal at
      OFF, is the **authority to proceed**. To **block back** is to tell the station in rear that the section is
      obstructed, or soon will be.
    citation: IRISET S-1 2.6, 2.8, 2.10, 2.35
  - text: >-
      **Station limits** are the Station Master's territory, and reach to the outermost signals. An **obstruction** is
      anything on or fouling the line, or any condition that endangers trains. A train must stand clear of the
      **fouling mark**, or a movement on the next line could strike it.
    citation: IRISET S-1 2.22, 2.42, 2.51
  - text: >-
      Points are **facing** when they can send a movement one way or the other, and **trailing** when two lines join
      ahead of it. The same points are both, according to direction. **Day** runs from sunrise to sunset, whatever the
      clock says.
    citation: IRISET S-1 2.16, 2.20
