<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
  <context>
    <name>Trigpoint</name>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>The control was not checked: there is none, or the observations do not hold together without it.</source>
      <translation>Die Festpunkte wurden nicht geprüft: Es gibt keine, oder die Beobachtungen bilden ohne sie kein zusammenhängendes Netz.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>Suspect observations gather at control points, but the control was not checked: the network is too large for that to be done unasked. Switch on CHECK_CONTROL.</source>
      <translation>Verdächtige Beobachtungen häufen sich an Festpunkten, aber die Festpunkte wurden nicht geprüft: Das Netz ist zu groß, um das ungefragt zu tun. Schalten Sie CHECK_CONTROL ein.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>The control could not be checked: without it, the measurements check each other too little, or disagree too much. The fault may lie in: {points}.</source>
      <translation>Die Festpunkte ließen sich nicht prüfen: Ohne sie kontrollieren sich die Messungen zu wenig oder widersprechen sich zu sehr. Der Fehler kann liegen bei: {points}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>Even without control the measurements disagree; suspect: {observations}.</source>
      <translation>Auch ohne Festpunkte widersprechen sich die Messungen; verdächtig: {observations}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>Even without control the measurements scatter more than their sds allow.</source>
      <translation>Auch ohne Festpunkte streuen die Messungen stärker, als ihre Standardabweichungen zulassen.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>The measurements agree among themselves.</source>
      <translation>Die Messungen passen untereinander zusammen.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>Without control nothing checks the measurements, so a misfit may be theirs or the control's.</source>
      <translation>Ohne Festpunkte sind die Messungen unkontrolliert; ein Widerspruch kann daher an ihnen oder an den Festpunkten liegen.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>The control does not fit them; the tests cannot tell which of {points} is wrong.</source>
      <translation>Die Festpunkte passen nicht zu ihnen; die Tests können nicht entscheiden, welcher der Punkte {points} falsch ist.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>Control that does not fit them: {points}.</source>
      <translation>Festpunkte, die nicht zu ihnen passen: {points}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>No control point stands out.</source>
      <translation>Kein Festpunkt ist auffällig.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/control_check.py" />
      <source>{measurements} {control}</source>
      <translation>{measurements} {control}</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/datum.py" />
      <source>position</source>
      <translation>Lage</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/datum.py" />
      <source>orientation</source>
      <translation>Orientierung</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/datum.py" />
      <source>scale</source>
      <translation>Maßstab</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/datum.py" />
      <source>height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/datum.py" />
      <source>vertical scale</source>
      <translation>Höhenmaßstab</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/datum.py" />
      <source>tilt</source>
      <translation>Neigung</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/datum.py" />
      <source>The datum points ({points}) are too few to settle what the observations leave open ({open}). Give more points the role 'datum'.</source>
      <translation>Die Datumspunkte ({points}) reichen nicht aus, um festzulegen, was die Beobachtungen offenlassen ({open}). Geben Sie weiteren Punkten die Rolle „datum“.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/engine.py" />
      <source>The {observation} is geocentric. To tie such vectors in, give the points a projected CRS and switch on the reduction from ground to grid.</source>
      <translation>{observation} ist geozentrisch. Um solche Vektoren einzubinden, geben Sie den Punkten ein projiziertes KBS und schalten Sie die Reduktion vom Gelände ins Gitter ein.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/fit.py" />
      <source>The tests cannot tell which of these is wrong: {observations}.</source>
      <translation>Die Tests können nicht entscheiden, welche dieser Beobachtungen falsch ist: {observations}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/fit.py" />
      <source>Dragged along by a suspect observation; it fits once that is left out.</source>
      <translation>Von einer verdächtigen Beobachtung mitgezogen; passt, sobald diese ausgeschlossen ist.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/fit.py" />
      <source>Left out by the search for blunders.</source>
      <translation>Bei der Suche nach groben Fehlern ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/fit.py" />
      <source>The likeliest cause of the misfit.</source>
      <translation>Die wahrscheinlichste Ursache des Widerspruchs.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/heighting.py" />
      <source>{count} height differences lead to no point of known height, so they give no heights.</source>
      <translation>Höhenunterschiede, die zu keinem Punkt bekannter Höhe führen und daher keine Höhen ergeben: {count}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/heighting.py" />
      <source>Heights were carried by least squares from {count} height differences, with {dof} degrees of freedom. They do not count in sigma0.</source>
      <translation>Die Höhen wurden nach kleinsten Quadraten aus {count} Höhenunterschieden übertragen (Freiheitsgrade: {dof}). Sie gehen nicht in Sigma0 ein.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/outcome.py" />
      <source>This kind is not used in this dimension.</source>
      <translation>Diese Beobachtungsart wird in dieser Dimension nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/outcome.py" />
      <source>Left out at your request.</source>
      <translation>Auf Ihren Wunsch ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/outcome.py" />
      <source>No observation in use leads to it.</source>
      <translation>Keine verwendete Beobachtung führt zu diesem Punkt.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/outcome.py" />
      <source>It has no observations in this dimension.</source>
      <translation>Der Punkt hat in dieser Dimension keine Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/outcome.py" />
      <source>It is listed, but nothing observes it.</source>
      <translation>Er steht in der Liste, wird aber nicht beobachtet.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/outcome.py" />
      <source>Left out as blunders: {observations}.</source>
      <translation>Als grobe Fehler ausgeschlossen: {observations}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/outcome.py" />
      <source>This is a free network with a datum defect of {defect}: neither control nor observations settle its {open}. Coordinates and precision refer to the datum points {points}.</source>
      <translation>Dies ist ein freies Netz mit dem Datumsdefekt {defect}. Weder durch Festpunkte noch durch Beobachtungen festgelegt: {open}. Koordinaten und Genauigkeiten beziehen sich auf die Datumspunkte {points}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/outcome.py" />
      <source>Least squares does not settle with these, so it was computed without them: {observations}.</source>
      <translation>Die Ausgleichung konvergiert mit diesen Beobachtungen nicht und wurde daher ohne sie gerechnet: {observations}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/outcome.py" />
      <source>Too many observations fail the test for single blunders to be the cause. Suspect the stated sds, the control or the units.</source>
      <translation>Zu viele Beobachtungen bestehen den Test nicht, als dass einzelne grobe Fehler die Ursache sein könnten. Prüfen Sie die angesetzten Standardabweichungen, die Festpunkte und die Einheiten.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/outcome.py" />
      <source>{count} observations are of kinds that this dimension does not use: {kinds}.</source>
      <translation>Beobachtungen, deren Art in dieser Dimension nicht verwendet wird ({count}): {kinds}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/solvable.py" />
      <source>There are no observations of a kind that this adjustment uses. Check the dimension.</source>
      <translation>Es gibt keine Beobachtungen einer Art, die diese Ausgleichung verwendet. Prüfen Sie die Dimension.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/solvable.py" />
      <source>It is tied only to points that cannot be determined.</source>
      <translation>Der Punkt ist nur an Punkte angeschlossen, die nicht bestimmbar sind.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/solvable.py" />
      <source>The observations do not determine an additive constant, so none was estimated.</source>
      <translation>Aus den Beobachtungen ist keine Additionskonstante bestimmbar; sie wurde daher nicht geschätzt.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/solvable.py" />
      <source>The observations do not determine a scale, so none was estimated. That takes measured lengths between at least two known points.</source>
      <translation>Aus den Beobachtungen ist kein Maßstab bestimmbar; er wurde daher nicht geschätzt. Dazu sind gemessene Strecken zwischen mindestens zwei bekannten Punkten nötig.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/solvable.py" />
      <source>Its position does not converge. The largest misclosure is in the {observation}.</source>
      <translation>Die Lage des Punktes konvergiert nicht. Größter Widerspruch: {observation}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/solvable.py" />
      <source>The {observation} joins two fixed points with the same position. Correct their coordinates or the names.</source>
      <translation>{observation} verbindet zwei Festpunkte mit derselben Lage. Berichtigen Sie deren Koordinaten oder die Punktnamen.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/start/approximate.py" />
      <source>Two positions, {apart:.1f} m apart, fit its observations equally well. Give it a rough position, or one more observation.</source>
      <translation>Zwei Lösungen im Abstand von {apart:.1f} m passen gleich gut zu den Beobachtungen. Geben Sie dem Punkt Näherungskoordinaten oder eine weitere Beobachtung.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/start/approximate.py" />
      <source>No direct construction leads to {points}; a search found one solution. Check on the map that they lie where you expect, or give rough positions.</source>
      <translation>Für {points} gibt es keine direkte Berechnung; eine Suche hat eine Lösung gefunden. Prüfen Sie in der Karte, ob die Punkte liegen, wo Sie sie erwarten, oder geben Sie Näherungskoordinaten an.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/start/approximate.py" />
      <source>Distances alone cannot tell this network from its mirror image, so one of the two was taken. Give three points a rough position to settle it.</source>
      <translation>Mit Strecken allein ist dieses Netz nicht von seinem Spiegelbild zu unterscheiden; eines von beiden wurde gewählt. Geben Sie drei Punkten Näherungskoordinaten, um es festzulegen.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>It leads to a point that cannot be determined.</source>
      <translation>Die Beobachtung führt zu einem Punkt, der nicht bestimmbar ist.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>{point}: {reason}</source>
      <translation>{point}: {reason}</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>No point can be determined.</source>
      <translation>Kein Punkt ist bestimmbar.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>The observations do not determine its height.</source>
      <translation>Die Höhe des Punktes ist aus den Beobachtungen nicht bestimmbar.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>It is in a piece with no tie to a known height: {points}.</source>
      <translation>Der Punkt liegt in einem Netzteil ohne Anschluss an eine bekannte Höhe: {points}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>It is in a piece with no tie to control: {points}.</source>
      <translation>Der Punkt liegt in einem Netzteil ohne Anschluss an Festpunkte: {points}.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>It is free to turn about point {pivot}: nothing orients {points}.</source>
      <translation>Der Punkt ist um Punkt {pivot} frei drehbar: Für {points} fehlt die Orientierung.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>It is free to move towards point {pivot}: no distance gives {points} a scale.</source>
      <translation>Der Punkt ist in Richtung auf Punkt {pivot} frei verschiebbar: Keine Strecke legt den Maßstab für {points} fest.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>The ties of {points} to {anchors} leave room to move: they are too few, or they do not cross (parallel rays, points in line, the danger circle).</source>
      <translation>Die Anschlüsse von {points} an {anchors} legen die Lage nicht fest: Es sind zu wenige, oder sie schneiden sich nicht (parallele Strahlen, Punkte auf einer Geraden, gefährlicher Kreis).</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>No position was found from the ties of {points} to {anchors}: they are too few, or they do not cross (parallel rays, circles that miss, the danger circle). If they should suffice, give a rough position.</source>
      <translation>Aus den Anschlüssen von {points} an {anchors} ergab sich keine Lage: Es sind zu wenige, oder sie schneiden sich nicht (parallele Strahlen, Kreise ohne Schnittpunkt, gefährlicher Kreis). Falls sie ausreichen müssten, geben Sie Näherungskoordinaten an.</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>The adjustment does not converge. Look for a wrong point name, unit or control coordinate; these observations agree least with the rest:</source>
      <translation>Die Ausgleichung konvergiert nicht. Suchen Sie nach einem falschen Punktnamen, einer falschen Einheit oder Festpunktkoordinate; diese Beobachtungen passen am schlechtesten zu den übrigen:</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>{observation}: off by {size:+.4f}°, {times:.0f} times its sd</source>
      <translation>{observation}: Abweichung {size:+.4f}°, das {times:.0f}-Fache der Standardabweichung</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/undetermined.py" />
      <source>{observation}: off by {size:+.3f} m, {times:.0f} times its sd</source>
      <translation>{observation}: Abweichung {size:+.3f} m, das {times:.0f}-Fache der Standardabweichung</translation>
    </message>
    <message>
      <location filename="../geodesy/adjustment/weights.py" />
      <source>The covariances of {observations} contradict each other (their matrix is not positive definite). Check their values and units.</source>
      <translation>Die Kovarianzen dieser Beobachtungen widersprechen sich (ihre Matrix ist nicht positiv definit): {observations}. Prüfen Sie Werte und Einheiten.</translation>
    </message>
    <message>
      <location filename="../geodesy/base/angles.py" />
      <source>decimal degrees</source>
      <translation>Dezimalgrad</translation>
    </message>
    <message>
      <location filename="../geodesy/base/angles.py" />
      <source>gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <location filename="../geodesy/base/angles.py" />
      <source>packed DDD.MMSS</source>
      <translation>DDD.MMSS (gepackt)</translation>
    </message>
    <message>
      <location filename="../geodesy/base/conditions.py" />
      <source>The condition “{condition}” follows from {others}. Leave one of them out.</source>
      <translation>Die Bedingung „{condition}“ folgt aus {others}. Lassen Sie eine davon weg.</translation>
    </message>
    <message>
      <location filename="../geodesy/base/conditions.py" />
      <source>No observation affects the condition “{condition}”. Leave it out.</source>
      <translation>Keine Beobachtung wirkt auf die Bedingung „{condition}“. Lassen Sie sie weg.</translation>
    </message>
    <message>
      <location filename="../geodesy/base/memory.py" />
      <source>This network needs about {needed:.1f} GB of memory, and {available:.1f} GB are free. Adjust it in parts, or leave out long sights and correlations that tie distant parts together.</source>
      <translation>Dieses Netz braucht etwa {needed:.1f} GB Arbeitsspeicher, frei sind {available:.1f} GB. Gleichen Sie es in Teilen aus, oder lassen Sie lange Visuren und Korrelationen weg, die entfernte Netzteile verbinden.</translation>
    </message>
    <message>
      <location filename="../geodesy/base/messages.py" />
      <source>and {count} more</source>
      <translation>und {count} weitere</translation>
    </message>
    <message>
      <location filename="../geodesy/base/progress.py" />
      <source>Cancelled.</source>
      <translation>Abgebrochen.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/cross_check.py" />
      <source>Gama needs a position for the reference marks {points}, so each has an invented distance. That changes no other point.</source>
      <translation>Gama braucht eine Lage für die Fernziele {points}; darum erhält jedes eine erfundene Strecke. Das ändert keinen anderen Punkt.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/cross_check.py" />
      <source>The export has no starting values, because: {cause}</source>
      <translation>Der Export enthält keine Näherungswerte. Grund: {cause}</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/cross_check.py" />
      <source>Gama estimates neither a scale nor an additive constant. The distances are corrected by those found here, so the coordinates will agree, but Gama's degrees of freedom and precision will not.</source>
      <translation>Gama schätzt weder einen Maßstab noch eine Additionskonstante. Die Strecken sind um die hier gefundenen Werte korrigiert; darum stimmen die Koordinaten überein, Gamas Freiheitsgrade und Genauigkeiten aber nicht.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/cross_check.py" />
      <source>The file's frame is Cartesian: adjust it with earth curvature off.</source>
      <translation>Das System der Datei ist kartesisch: Gleichen Sie sie bei ausgeschalteter Erdkrümmung aus.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/identity.py" />
      <source>{pair} ({gap} mm)</source>
      <translation>{pair} ({gap} mm)</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/identity.py" />
      <source>These points land within centimetres of each other: {pairs}. If a pair is one point, enter it under “Names that are one point” (SAME_POINTS), like {example}.</source>
      <translation>Diese Punkte liegen nur Zentimeter auseinander: {pairs}. Ist ein Paar derselbe Punkt, tragen Sie es unter „Namen identischer Punkte“ (SAME_POINTS) ein, etwa {example}.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source>The data do not fit as declared, but they do (sigma0 {sigma0}) if {conditions}. Nothing was changed: check it and run again.</source>
      <translation>Die Daten passen nicht so, wie sie angegeben sind, wohl aber (Sigma0 {sigma0}), wenn {conditions}. Es wurde nichts geändert: Prüfen Sie das und starten Sie erneut.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source>; or if </source>
      <translation>; oder wenn </translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source> and </source>
      <translation> und </translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source>the angles are in {unit}, not {declared} (set ANGLE_UNIT, or correct the unit that the table states)</source>
      <translation>die Winkeleinheit „{unit}“ statt „{declared}“ ist (setzen Sie ANGLE_UNIT, oder berichtigen Sie die Einheit in der Tabelle)</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source>the axes of the coordinates are swapped, east for north (set XY_READING or the column order, or correct the points)</source>
      <translation>Rechtswert und Hochwert vertauscht sind (setzen Sie XY_READING oder die Spaltenreihenfolge, oder berichtigen Sie die Punkte)</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source>the angles run counter-clockwise (subtract them from a full circle: the tables take the clockwise sense of rotation)</source>
      <translation>die Winkel gegen den Uhrzeigersinn zählen (ziehen Sie sie vom Vollkreis ab: In den Tabellen gilt der Uhrzeigersinn)</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source>each return to a station is a setup of its own (number them in a column setup)</source>
      <translation>jede Rückkehr auf einen Standpunkt eine eigene Aufstellung ist (nummerieren Sie sie in einer Spalte setup)</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source>the distances are in metres, not feet (set DISTANCE_UNIT)</source>
      <translation>die Strecken in Metern statt in Fuß vorliegen (setzen Sie DISTANCE_UNIT)</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source>the coordinates are in metres, not feet (set their CRS or dist_unit)</source>
      <translation>die Koordinaten in Metern statt in Fuß vorliegen (setzen Sie ihr KBS oder dist_unit)</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source>the distances are in feet, not metres (set DISTANCE_UNIT)</source>
      <translation>die Strecken in Fuß statt in Metern vorliegen (setzen Sie DISTANCE_UNIT)</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/misfit.py" />
      <source>the coordinates are in feet, not metres (set their CRS or dist_unit)</source>
      <translation>die Koordinaten in Fuß statt in Metern vorliegen (setzen Sie ihr KBS oder dist_unit)</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/scale_advice.py" />
      <source>from the CRS</source>
      <translation>aus dem KBS</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/scale_advice.py" />
      <source>by the combined factor {factor:.9f}</source>
      <translation>mit dem Gesamtmaßstab {factor:.9f}</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/scale_advice.py" />
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/scale_advice.py" />
      <source>The scale of {crs} at the site is {scale:.4f}. If the distances were measured on the ground, set the reduction (REDUCTION) to ground to grid.</source>
      <translation>Im Messgebiet hat {crs} den Maßstab {scale:.4f}. Wurden die Strecken im Gelände gemessen, stellen Sie die Reduktion (REDUCTION) auf „Vom Gelände ins Gitter“.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/scale_advice.py" />
      <source>The survey lies far outside the area that {crs} is meant for. If its coordinates are local or in another CRS, the reduction is wrong: check the CRS.</source>
      <translation>Die Vermessung liegt weit außerhalb des Gebiets, für das {crs} vorgesehen ist. Sind die Koordinaten örtlich oder in einem anderen KBS, ist die Reduktion falsch: Prüfen Sie das KBS.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/scale_advice.py" />
      <source>No place on earth has the height of {points}, yet distances were reduced with it. Empty the height where it is not known.</source>
      <translation>Kein Ort der Erde hat die Höhe von {points}; dennoch wurden Strecken damit reduziert. Leeren Sie die Höhe, wo sie nicht bekannt ist.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/scale_advice.py" />
      <source>All known heights are exactly 0, and they went before the project height. If they stand for none, remove them (“Drop M/Z values”): each 100 m of height changes distances by 16 ppm.</source>
      <translation>Alle bekannten Höhen sind genau 0 und hatten Vorrang vor der Projekthöhe. Stehen sie für „keine Höhe“, entfernen Sie sie („Z/M-Werte fallenlassen“): Je 100 m Höhe ändern sich Strecken um 16 ppm.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/scale_advice.py" />
      <source>No point has a height and no project height is set, so distances were reduced as if measured at a height of 0. Each 100 m of height changes them by 16 ppm.</source>
      <translation>Kein Punkt hat eine Höhe, und es ist keine Projekthöhe gesetzt; die Strecken wurden daher reduziert, als wären sie in der Höhe 0 gemessen. Je 100 m Höhe ändern sie sich um 16 ppm.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/scale_advice.py" />
      <source>{crs} is not conformal: at the site it changes angles by up to {change:.0f}″. If they were measured on the ground, set the reduction (REDUCTION) to ground to grid.</source>
      <translation>Nicht konform: {crs}. Im Messgebiet ändert die Abbildung Winkel um bis zu {change:.0f}″. Wurden sie im Gelände gemessen, stellen Sie die Reduktion (REDUCTION) auf „Vom Gelände ins Gitter“.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/scale_advice.py" />
      <source>The scale of {crs} at the site is {grid:+.0f} ppm, or {combined:+.0f} ppm with the heights. That changes a distance of {length:.0f} m by {effect:.1f} mm, against a standard deviation of {sd:.1f} mm. If the distances were measured on the ground, set the reduction (REDUCTION) to ground to grid.</source>
      <translation>Im Messgebiet hat {crs} einen Maßstab von {grid:+.0f} ppm, mit den Höhen {combined:+.0f} ppm. Das ändert eine Strecke von {length:.0f} m um {effect:.1f} mm, bei einer Standardabweichung von {sd:.1f} mm. Wurden die Strecken im Gelände gemessen, stellen Sie die Reduktion (REDUCTION) auf „Vom Gelände ins Gitter“.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/tolerances.py" />
      <source>Angular misclosure</source>
      <translation>Winkelabschlussfehler</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/tolerances.py" />
      <source>Linear misclosure</source>
      <translation>Linearer Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/tolerances.py" />
      <source>Precision of points</source>
      <translation>Punktgenauigkeit</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/tolerances.py" />
      <source>Relative precision</source>
      <translation>Relative Genauigkeit</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/tolerances.py" />
      <source>{form}: within the tolerance ({total} checked).</source>
      <translation>{form}: Toleranz eingehalten ({total} geprüft).</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/tolerances.py" />
      <source>{form}: a tolerance is set, but there is nothing to check it on.</source>
      <translation>{form}: Eine Toleranz ist gesetzt, aber es gibt nichts, woran sie sich prüfen ließe.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/tolerances.py" />
      <source>{form}: the tolerance is not met by {count} of {total} ({names}).</source>
      <translation>{form}: Toleranz in {count} von {total} Fällen nicht eingehalten ({names}).</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>These points are listed, but nothing observes them: {names}.</source>
      <translation>Diese Punkte stehen in der Liste, werden aber nicht beobachtet: {names}.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>The plan falls short</source>
      <translation>Die Planung reicht nicht aus</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>Failed: do not use these coordinates yet</source>
      <translation>Nicht bestanden: Koordinaten noch nicht verwenden</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>Plan: nothing is measured yet</source>
      <translation>Planung: Noch ist nichts gemessen</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>Unchecked: a mistake would not show</source>
      <translation>Unkontrolliert: Ein Fehler bliebe unbemerkt</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>Passed in part: not everything is checked</source>
      <translation>Teilweise bestanden: Nicht alles ist kontrolliert</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>Passed</source>
      <translation>Bestanden</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>In the heights: {finding}</source>
      <translation>In den Höhen: {finding}</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>Could not be determined: {points}.</source>
      <translation>Nicht bestimmbar: {points}.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>One observation is suspect, and seems to be off by {error}: {observation}.</source>
      <translation>Eine Beobachtung ist verdächtig und scheint um {error} falsch zu sein: {observation}.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>{count} observations are suspect: {observations}.</source>
      <translation>{count} Beobachtungen sind verdächtig: {observations}.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>The first of them seems to be off by {error}.</source>
      <translation>Die erste davon scheint um {error} falsch zu sein.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>The residuals are {sigma0} times as large as the standard deviations lead one to expect; chance explains up to {limit}.</source>
      <translation>Die Verbesserungen sind {sigma0}-mal so groß, wie die Standardabweichungen erwarten lassen; durch Zufall erklärbar wäre höchstens der Faktor {limit}.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>No observation is redundant, so nothing checks the coordinates.</source>
      <translation>Keine Beobachtung ist überschüssig; die Koordinaten sind daher unkontrolliert.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>Nothing checks {count} of the {total} observations, so a mistake in them would not show. They lead to: {points}.</source>
      <translation>Unkontrollierte Beobachtungen: {count} von {total}; ein Fehler darin bliebe unbemerkt. Sie führen zu: {points}.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>The observations agree better than their standard deviations lead one to expect (sigma0 {sigma0}). These may be pessimistic, which lets mistakes hide.</source>
      <translation>Die Beobachtungen passen besser zusammen, als ihre Standardabweichungen erwarten lassen (Sigma0 {sigma0}). Diese sind vielleicht pessimistisch, wodurch Fehler verborgen bleiben können.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>As a whole, the observations agree as well as their standard deviations lead one to expect (sigma0 {sigma0}).</source>
      <translation>Insgesamt passen die Beobachtungen so gut zusammen, wie ihre Standardabweichungen erwarten lassen (Sigma0 {sigma0}).</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>The standard deviations were scaled to match the residuals, so sigma0 is no independent check.</source>
      <translation>Die Standardabweichungen wurden an die Verbesserungen angepasst; Sigma0 ist daher keine unabhängige Kontrolle.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>No observation that was used is suspect.</source>
      <translation>Keine verwendete Beobachtung ist verdächtig.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>No observation that was used for the positions is suspect.</source>
      <translation>Keine für die Lage verwendete Beobachtung ist verdächtig.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>Not used: {count} of {total} observations.</source>
      <translation>Nicht verwendet: {count} von {total} Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>The least precise position is that of {point}: within {size} at {confidence}.</source>
      <translation>Am ungenauesten in der Lage ist Punkt {point}: {size} bei einem Konfidenzniveau von {confidence}.</translation>
    </message>
    <message>
      <location filename="../geodesy/checks/verdict.py" />
      <source>The least precise height is that of {point}: ±{size} at {confidence}.</source>
      <translation>Am ungenauesten in der Höhe ist Punkt {point}: ±{size} bei einem Konfidenzniveau von {confidence}.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/containment.py" />
      <source>So that the suspect observations spoil no other point, the others were adjusted without them and the points they lead to ({points}). The standard deviations of the others rest on their own {dof} degrees of freedom; sigma0 is that of all observations.</source>
      <translation>Damit die verdächtigen Beobachtungen keinen anderen Punkt verfälschen, wurden die übrigen Punkte ohne sie und ohne die Punkte, zu denen sie führen ({points}), ausgeglichen. Die Standardabweichungen der übrigen beruhen auf deren eigenen {dof} Freiheitsgraden; Sigma0 gilt für alle Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>It has no distance from {stations}.</source>
      <translation>Der Punkt hat keine Strecke von {stations}.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>It has no distance to a known point.</source>
      <translation>Der Punkt hat keine Strecke zu einem bekannten Punkt.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>No angle between known points was measured at it.</source>
      <translation>Auf dem Punkt wurde kein Winkel zwischen bekannten Punkten gemessen.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>Its sights contradict each other, most of all those with {points}. Check for a reading that is 180° off, an angle in the wrong sense, or swapped names.</source>
      <translation>Die Visuren des Punktes widersprechen sich, am stärksten die mit {points}. Suchen Sie nach einer um 180° (200 gon) falschen Ablesung, einem Winkel mit falschem Drehsinn oder vertauschten Punktnamen.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>Weak geometry: a second position, {apart:.1f} m away, fits nearly as well, and a small error would swap them. Check it on the map, or measure to a point to the side.</source>
      <translation>Ungünstige Geometrie: Eine zweite Lösung, {apart:.1f} m entfernt, passt fast ebenso gut, und ein kleiner Fehler würde beide vertauschen. Prüfen Sie den Punkt in der Karte, oder messen Sie zu einem seitlich gelegenen Punkt.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>Of two solutions, the one nearer to its rough position was taken.</source>
      <translation>Von zwei Lösungen wurde die gewählt, die näher an den Näherungskoordinaten liegt.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>The rays from {stations} are parallel or in line, so they do not cross. Sight the point from a station to the side.</source>
      <translation>Die Strahlen von {stations} sind parallel oder liegen auf einer Geraden und schneiden sich daher nicht. Zielen Sie den Punkt von einem seitlichen Standpunkt an.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>The rays from {stations} meet behind {behind}. Check for a reading that is 180° off, an angle in the wrong sense, or swapped names.</source>
      <translation>Die Strahlen von {stations} schneiden sich hinter {behind}. Suchen Sie nach einer um 180° (200 gon) falschen Ablesung, einem Winkel mit falschem Drehsinn oder vertauschten Punktnamen.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>It lies on or very near the danger circle through {points}, where angles do not fix a position. Add a distance, or a target off that circle.</source>
      <translation>Der Punkt liegt auf oder sehr nahe an dem gefährlichen Kreis durch {points}, wo Winkel die Lage nicht festlegen. Ergänzen Sie eine Strecke oder einen Zielpunkt abseits dieses Kreises.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>Its distances are to {points}, which coincide. Check their coordinates.</source>
      <translation>Die Strecken führen zu den Punkten {points}, die zusammenfallen. Prüfen Sie deren Koordinaten.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>The circles about {points} miss each other, by {gap:.3f} m or more. Check the distances, their unit and the names.</source>
      <translation>Die Kreise um {points} verfehlen sich um mindestens {gap:.3f} m. Prüfen Sie die Strecken, ihre Einheit und die Punktnamen.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>The circles about {points} only touch or just miss each other: the point is in line with them. Add a distance from the side.</source>
      <translation>Die Kreise um {points} berühren sich nur oder verfehlen sich knapp: Der Punkt liegt mit ihnen auf einer Geraden. Ergänzen Sie eine Strecke von der Seite.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>Weak geometry: the rays from {stations} are nearly parallel, and cut at {angle:.2f}° at best.</source>
      <translation>Schleifender Schnitt: Die Strahlen von {stations} sind fast parallel und schneiden sich bestenfalls unter {angle:.2f}°.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>Weak geometry: the circles from {points} cut at {angle:.2f}° at best.</source>
      <translation>Schleifender Schnitt: Die Kreise um {points} schneiden sich bestenfalls unter {angle:.2f}°.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>Weak geometry: it lies near the danger circle through {points}, or far from them all; its circles cut at {angle:.2f}° at best. Add a distance, or a target off that circle.</source>
      <translation>Ungünstige Geometrie: Der Punkt liegt nahe am gefährlichen Kreis durch {points} oder weit von allen entfernt; seine Kreise schneiden sich bestenfalls unter {angle:.2f}°. Ergänzen Sie eine Strecke oder einen Zielpunkt abseits dieses Kreises.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>The sights to it from {stations} are not oriented. Add a sight from there to a known point, or an azimuth.</source>
      <translation>Die Visuren von {stations} zu diesem Punkt sind nicht orientiert. Ergänzen Sie dort eine Visur zu einem bekannten Punkt oder einen Richtungswinkel.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/fixes.py" />
      <source>No direction, angle or azimuth leads to it from a known point.</source>
      <translation>Von keinem bekannten Punkt führt eine Richtung, ein Winkel oder ein Richtungswinkel zu diesem Punkt.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/method.py" />
      <source>Intersection</source>
      <translation>Vorwärtsschnitt</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/method.py" />
      <source>Resection and free station</source>
      <translation>Rückwärtsschnitt und freie Stationierung</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/method.py" />
      <source>Trilateration</source>
      <translation>Bogenschnitt</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/method.py" />
      <source>Polar points</source>
      <translation>Polarpunkte</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/new_points.py" />
      <source>Two positions fit the observations of {points}; both are in the output. Choose by a rough position, or measure to one more known point.</source>
      <translation>Zu den Beobachtungen von {points} passen zwei Lösungen; beide stehen in der Ausgabe. Wählen Sie mit Näherungskoordinaten, oder messen Sie zu einem weiteren bekannten Punkt.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/new_points.py" />
      <source>A suspect observation leads to it, so its position may be wrong.</source>
      <translation>Eine verdächtige Beobachtung führt zu diesem Punkt; seine Lage kann daher falsch sein.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/new_points.py" />
      <source>Solution {number} of two: the observations fit both. {remark}</source>
      <translation>Lösung {number} von zweien: Die Beobachtungen passen zu beiden. {remark}</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/new_points.py" />
      <source>Give the point a rough position and the role new to choose.</source>
      <translation>Geben Sie dem Punkt Näherungskoordinaten und die Rolle „new“, um eine auszuwählen.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/placing.py" />
      <source>{reason} “{algorithm}” or “Adjust network” can determine it.</source>
      <translation>{reason} Mit „{algorithm}“ oder „Netz ausgleichen“ lässt er sich bestimmen.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/positions.py" />
      <source>The new points are oriented only through one that cannot be determined. Add a sight to a second known point, or an azimuth.</source>
      <translation>Die Neupunkte sind nur über einen Punkt orientiert, der nicht bestimmbar ist. Ergänzen Sie eine Visur zu einem zweiten bekannten Punkt oder einen Richtungswinkel.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/positions.py" />
      <source>There is no known point. Give at least the stations or targets a position and the role fixed, or use “Adjust network” for a free network.</source>
      <translation>Es gibt keinen bekannten Punkt. Geben Sie mindestens den Stand- oder Zielpunkten Koordinaten und die Rolle „fixed“, oder verwenden Sie „Netz ausgleichen“ für ein freies Netz.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/positions.py" />
      <source>There is no new point: all {count} have a position, and so count as known. Give the role new to those whose position is only rough.</source>
      <translation>Es gibt keinen Neupunkt: Alle {count} Punkte haben Koordinaten und gelten daher als bekannt. Geben Sie denen, die nur Näherungskoordinaten haben, die Rolle „new“.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/positions.py" />
      <source>It leads to a point that cannot be determined, or that has two solutions.</source>
      <translation>Die Beobachtung führt zu einem Punkt, der nicht bestimmbar ist oder zwei Lösungen hat.</translation>
    </message>
    <message>
      <location filename="../geodesy/determination/positions.py" />
      <source>{count} more points have such a remark, in their field note.</source>
      <translation>Weitere Punkte mit einer solchen Bemerkung im Feld note: {count}.</translation>
    </message>
    <message>
      <location filename="../geodesy/geometry/loci.py" />
      <source>It has one distance only, to {point}.</source>
      <translation>Der Punkt hat nur eine Strecke, nach {point}.</translation>
    </message>
    <message>
      <location filename="../geodesy/geometry/loci.py" />
      <source>It has one direction only, from {point}.</source>
      <translation>Der Punkt hat nur eine Richtung, von {point}.</translation>
    </message>
    <message>
      <location filename="../geodesy/geometry/loci.py" />
      <source>It has one angle only, between {points}. A resection needs a third known point or a distance.</source>
      <translation>Der Punkt hat nur einen Winkel, zwischen {points}. Ein Rückwärtsschnitt braucht einen dritten bekannten Punkt oder eine Strecke.</translation>
    </message>
    <message>
      <location filename="../geodesy/geometry/loci.py" />
      <source>It has too few observations to give it a position.</source>
      <translation>Der Punkt hat zu wenige Beobachtungen, um seine Lage zu bestimmen.</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>angle</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>azimuth</source>
      <translation>Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>distance</source>
      <translation>Strecke</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>slope distance</source>
      <translation>Schrägstrecke</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>zenith angle</source>
      <translation>Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>height difference</source>
      <translation>Höhenunterschied</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>east coordinate</source>
      <translation>Rechtswert</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>north coordinate</source>
      <translation>Hochwert</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>vector east</source>
      <translation>Vektor Ost</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>vector north</source>
      <translation>Vektor Nord</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>vector height</source>
      <translation>Vektor Höhe</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>vector X</source>
      <translation>Vektor X</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>vector Y</source>
      <translation>Vektor Y</translation>
    </message>
    <message>
      <location filename="../geodesy/model/kinds.py" />
      <source>vector Z</source>
      <translation>Vektor Z</translation>
    </message>
    <message>
      <location filename="../geodesy/model/result.py" />
      <source>ok</source>
      <translation>ok</translation>
    </message>
    <message>
      <location filename="../geodesy/model/result.py" />
      <source>suspect</source>
      <translation>verdächtig</translation>
    </message>
    <message>
      <location filename="../geodesy/model/result.py" />
      <source>unchecked</source>
      <translation>unkontrolliert</translation>
    </message>
    <message>
      <location filename="../geodesy/model/result.py" />
      <source>left out</source>
      <translation>ausgeschlossen</translation>
    </message>
    <message>
      <location filename="../geodesy/model/settings.py" />
      <source>Plane</source>
      <translation>Lage</translation>
    </message>
    <message>
      <location filename="../geodesy/model/settings.py" />
      <source>Heights</source>
      <translation>Höhen</translation>
    </message>
    <message>
      <location filename="../geodesy/model/settings.py" />
      <source>Three-dimensional</source>
      <translation>Dreidimensional</translation>
    </message>
    <message>
      <location filename="../geodesy/model/settings.py" />
      <source>Instrument model</source>
      <translation>Instrumentenmodell</translation>
    </message>
    <message>
      <location filename="../geodesy/model/settings.py" />
      <source>By sight length (Engel)</source>
      <translation>Nach der Zielweite (Engel)</translation>
    </message>
    <message>
      <location filename="../geodesy/model/settings.py" />
      <source>By root of length (Jung)</source>
      <translation>Nach der Wurzel der Zielweite (Jung)</translation>
    </message>
    <message>
      <location filename="../geodesy/model/survey.py" />
      <source>{kind} of {station} (row {row})</source>
      <translation>{kind} von {station} (Zeile {row})</translation>
    </message>
    <message>
      <location filename="../geodesy/model/survey.py" />
      <source>angle at {station} from {backsight} to {target} (row {row})</source>
      <translation>Winkel auf {station} von {backsight} nach {target} (Zeile {row})</translation>
    </message>
    <message>
      <location filename="../geodesy/model/survey.py" />
      <source>{kind} {station} → {target} (row {row})</source>
      <translation>{kind} {station} → {target} (Zeile {row})</translation>
    </message>
    <message>
      <location filename="../geodesy/planning/candidates.py" />
      <source>More than {most} pairs of points lie within the range of the candidate sights. Choose a shorter range.</source>
      <translation>Mehr als {most} Punktpaare liegen innerhalb der Reichweite der möglichen Visuren. Wählen Sie eine kürzere Reichweite.</translation>
    </message>
    <message>
      <location filename="../geodesy/planning/expected_precision.py" />
      <source>No sight is planned. Draw each as a line from station to target, or give a tolerance and candidate sights to have them proposed.</source>
      <translation>Es ist keine Visur geplant. Zeichnen Sie jede als Linie vom Standpunkt zum Zielpunkt, oder geben Sie eine Toleranz und mögliche Visuren an, um Vorschläge zu erhalten.</translation>
    </message>
    <message>
      <location filename="../geodesy/planning/expected_precision.py" />
      <source>A plan needs a position for every point. Draw these on the map: {points}.</source>
      <translation>Eine Planung braucht für jeden Punkt eine Lage. Zeichnen Sie diese Punkte in die Karte: {points}.</translation>
    </message>
    <message>
      <location filename="../geodesy/planning/expected_precision.py" />
      <source>A plan in three dimensions needs a rough height for these points: {points}.</source>
      <translation>Eine Planung in drei Dimensionen braucht Näherungshöhen für diese Punkte: {points}.</translation>
    </message>
    <message>
      <location filename="../geodesy/planning/expected_precision.py" />
      <source>Every point is fixed, so there is nothing to plan. Give the planned points the role 'new' in a column named role.</source>
      <translation>Alle Punkte sind Festpunkte; es gibt nichts zu planen. Geben Sie den geplanten Punkten in einer Spalte namens role die Rolle „new“.</translation>
    </message>
    <message>
      <location filename="../geodesy/planning/proposals.py" />
      <source>{count} of {candidates} candidate sights are proposed; all figures include them.</source>
      <translation>Vorgeschlagen werden {count} von {candidates} möglichen Visuren; alle Zahlen schließen sie ein.</translation>
    </message>
    <message>
      <location filename="../geodesy/planning/proposals.py" />
      <source>Proposing sights needs a target. Enter a tolerance for the confidence semi-axis of a point, or for the relative precision.</source>
      <translation>Um Visuren vorzuschlagen, ist ein Genauigkeitsziel nötig. Geben Sie eine Toleranz für die Konfidenzhalbachse eines Punktes oder für die relative Genauigkeit ein.</translation>
    </message>
    <message>
      <location filename="../geodesy/planning/proposals.py" />
      <source>Not determined even with every candidate sight: {names}.</source>
      <translation>Auch mit allen möglichen Visuren nicht bestimmbar: {names}.</translation>
    </message>
    <message>
      <location filename="../geodesy/planning/proposals.py" />
      <source>Out of reach even with every candidate sight: {names}. At best {worst} reaches {achieved}, where {allowed} is allowed.</source>
      <translation>Auch mit allen möglichen Visuren nicht erreichbar: {names}. Bestenfalls erreicht {worst} {achieved}; zulässig sind {allowed}.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/prepare.py" />
      <source>{kind}: {count}</source>
      <translation>{kind}: {count}</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/prepare.py" />
      <source>Not adjusted themselves, as only heights are: {kinds}.</source>
      <translation>Selbst nicht ausgeglichen, da nur Höhen ausgeglichen werden: {kinds}.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/prepare.py" />
      <source>Not adjusted themselves, as only positions are: {kinds}.</source>
      <translation>Selbst nicht ausgeglichen, da nur die Lage ausgeglichen wird: {kinds}.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/prepare.py" />
      <source>These stand for the mean of their pointings, so the whole mean is left out: {observations}. To leave out that pointing alone, set its use to 0.</source>
      <translation>Diese Beobachtungen stehen für das Mittel ihrer Einzelmessungen; daher wird das ganze Mittel ausgeschlossen: {observations}. Um nur die Einzelmessung auszuschließen, setzen Sie deren use auf 0.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/reference_marks.py" />
      <source>A reference mark: it carries an orientation, and has no position.</source>
      <translation>Ein Fernziel: Es überträgt eine Orientierung und hat keine Koordinaten.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/sets/means.py" />
      <source>There are no angles or distances to reduce. Check the table.</source>
      <translation>Es gibt keine Winkel oder Strecken auszuwerten. Prüfen Sie die Tabelle.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/sets/remarks.py" />
      <source>{readings} readings, {second} of them in face two, were reduced to face one; {repeats} repeated ones were averaged into {means} means.</source>
      <translation>{readings} Ablesungen, davon {second} in Lage II, wurden auf Lage I reduziert; {repeats} Wiederholungen wurden zu {means} Mitteln zusammengefasst.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/sets/remarks.py" />
      <source>The circle was shifted between rounds at {stations}. The later rounds were turned onto the first.</source>
      <translation>Auf {stations} wurde der Teilkreis zwischen den Sätzen verstellt. Die späteren Sätze wurden auf den ersten gedreht.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/sets/remarks.py" />
      <source>Without zenith angles, the first reading to each target at {stations} was taken as face one, and those 180° from it as face two.</source>
      <translation>Da Zenitwinkel fehlen, wurde auf {stations} die erste Ablesung zu jedem Zielpunkt als Lage I angenommen, um 180° (200 gon) davon abweichende als Lage II.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/sets/remarks.py" />
      <source>Outlying pointings were left out of their means: {pointings}.</source>
      <translation>Ausreißer wurden aus ihren Mitteln ausgeschlossen: {pointings}.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/sets/remarks.py" />
      <source>Outlying pointings are included in their means: {pointings}. Check them, and leave out the rows that are wrong.</source>
      <translation>Ausreißer sind in ihren Mitteln enthalten: {pointings}. Prüfen Sie sie, und schließen Sie die falschen Zeilen aus.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/sets/remarks.py" />
      <source>These pointings are too far from their repeats to be averaged, and remain as observations of their own: {pointings}. Check the target's name; if the instrument was set up anew, give those rows another setup.</source>
      <translation>Diese Einzelmessungen weichen zu stark von ihren Wiederholungen ab, um gemittelt zu werden, und bleiben eigene Beobachtungen: {pointings}. Prüfen Sie den Namen des Zielpunkts; wurde das Instrument neu aufgestellt, geben Sie diesen Zeilen eine andere Aufstellung (setup).</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/sets/remarks.py" />
      <source>These were measured in face two only, and are taken as they stand: {pointings}. If they are raw circle readings, put them in the direction column.</source>
      <translation>Diese Beobachtungen wurden nur in Lage II gemessen und werden unverändert übernommen: {pointings}. Sind es rohe Kreisablesungen, tragen Sie sie in die Spalte direction ein.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/sets/remarks.py" />
      <source>The collimation error exceeds a minute of arc at {stations}. Check the pointings and the instrument.</source>
      <translation>Der Zielachsfehler übersteigt auf {stations} eine Bogenminute. Prüfen Sie die Einzelmessungen und das Instrument.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/sets/remarks.py" />
      <source>The index error exceeds a minute of arc at {stations}. Check the pointings and the instrument.</source>
      <translation>Der Höhenindexfehler übersteigt auf {stations} eine Bogenminute. Prüfen Sie die Einzelmessungen und das Instrument.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/slopes.py" />
      <source>{count} height differences were computed from zenith angles.</source>
      <translation>Aus Zenitwinkeln berechnete Höhenunterschiede: {count}.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/slopes.py" />
      <source>These zenith angles give no height difference, for want of a distance or of both points' positions: {observations}.</source>
      <translation>Diese Zenitwinkel ergeben keinen Höhenunterschied, weil eine Strecke oder die Lage beider Punkte fehlt: {observations}.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/slopes.py" />
      <source>These zenith angles have no distance, so the given positions of new points were taken as exact: {observations}. If those are rough, adjust in three dimensions.</source>
      <translation>Zu diesen Zenitwinkeln fehlt die Strecke; die gegebenen Koordinaten der Neupunkte wurden daher als fehlerfrei angenommen: {observations}. Sind es nur Näherungen, gleichen Sie in drei Dimensionen aus.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/slopes.py" />
      <source>{count} slope distances were reduced to the horizontal with their zenith angles.</source>
      <translation>Mit ihren Zenitwinkeln auf die Horizontale reduzierte Schrägstrecken: {count}.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/slopes.py" />
      <source>{count} slope distances without a zenith angle were reduced to the horizontal with the height difference of their points.</source>
      <translation>Schrägstrecken ohne Zenitwinkel, die mit dem Höhenunterschied ihrer Punkte auf die Horizontale reduziert wurden: {count}.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/slopes.py" />
      <source>These slope distances cannot be reduced to the horizontal and are not used: {observations}. Each needs a zenith angle that is not plumb, a height difference or both points' heights. A horizontal one belongs in the distance column.</source>
      <translation>Diese Schrägstrecken lassen sich nicht auf die Horizontale reduzieren und werden nicht verwendet: {observations}. Jede braucht einen nicht lotrechten Zenitwinkel, einen Höhenunterschied oder die Höhen beider Punkte. Eine Horizontalstrecke gehört in die Spalte distance.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/spatial.py" />
      <source>In {count} rows, {column} only restates the slope distance and zenith angle, so it is not adjusted a second time.</source>
      <translation>In {count} Zeilen gibt {column} nur Schrägstrecke und Zenitwinkel wieder und wird daher nicht ein zweites Mal ausgeglichen.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/spatial.py" />
      <source>In {count} rows, {column} is taken as measured apart from the slope distance and zenith angle. If it was computed from them, remove it.</source>
      <translation>In {count} Zeilen gilt {column} als unabhängig von Schrägstrecke und Zenitwinkel gemessen. Wurde der Wert aus ihnen berechnet, entfernen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../geodesy/preparation/spatial.py" />
      <source>These sights are vertical, so they count as vectors straight up or down: {observations}.</source>
      <translation>Diese Visuren sind lotrecht und gelten daher als Vektoren senkrecht nach oben oder unten: {observations}.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/curvature.py" />
      <source>Earth curvature is allowed for; the grid is true to scale at a height of {height:.1f} m.</source>
      <translation>Die Erdkrümmung ist berücksichtigt; das Gitter ist in {height:.1f} m Höhe längentreu.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/ground_to_grid.py" />
      <source>Observations are reduced to the grid of {crs}.</source>
      <translation>Die Beobachtungen werden ins Gitter reduziert: {crs}.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/ground_to_grid.py" />
      <source>Geocentric vectors are taken to be in the datum of {crs}.</source>
      <translation>Für geozentrische Vektoren wird das Datum angenommen, das {crs} verwendet.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/ground_to_grid.py" />
      <source>Heights found from zenith angles and height differences: {count}.</source>
      <translation>Aus Zenitwinkeln und Höhenunterschieden bestimmte Höhen: {count}.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/ground_to_grid.py" />
      <source>A geoid separation of {separation:+.2f} m is added to the heights.</source>
      <translation>Zu den Höhen wird eine Geoidundulation von {separation:+.2f} m addiert.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/ground_to_grid.py" />
      <source>No geoid separation is set, so heights count as above the ellipsoid.</source>
      <translation>Es ist keine Geoidundulation gesetzt; die Höhen gelten daher als ellipsoidisch.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/ground_to_grid.py" />
      <source>The grid's scale is {grid:+.1f} ppm on average; with the heights it is {low:+.1f} to {high:+.1f} ppm.</source>
      <translation>Der Abbildungsmaßstab beträgt im Mittel {grid:+.1f} ppm, mit den Höhen {low:+.1f} bis {high:+.1f} ppm.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/ground_to_grid.py" />
      <source>No observed point has a position, so it is not known where in {crs} the survey lies. Give at least one point its coordinates, even rough ones, or run without the reduction to the grid.</source>
      <translation>Kein beobachteter Punkt hat Koordinaten; daher ist unbekannt, wo die Vermessung im KBS ({crs}) liegt. Geben Sie mindestens einem Punkt Koordinaten, auch genäherte, oder rechnen Sie ohne Reduktion ins Gitter.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/ground_to_grid.py" />
      <source>These points lie outside the domain of {crs}: {points}. Check their coordinates and the CRS.</source>
      <translation>Diese Punkte liegen außerhalb des Bereichs, für den {crs} definiert ist: {points}. Prüfen Sie ihre Koordinaten und das KBS.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/isolation.py" />
      <source>The Python package pyproj is missing. Install it with the installer or package manager that QGIS came from (python3-pyproj).</source>
      <translation>Das Python-Paket pyproj fehlt. Installieren Sie es mit dem Installationsprogramm oder der Paketverwaltung, aus der QGIS stammt (python3-pyproj).</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/isolation.py" />
      <source>PROJ cannot work with the CRS: {reason}. Choose another.</source>
      <translation>PROJ kann das KBS nicht verarbeiten: {reason}. Wählen Sie ein anderes.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/north.py" />
      <source>Azimuths are taken to count from grid north.</source>
      <translation>Azimute gelten als Richtungswinkel, also ab Gitternord gezählt.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/north.py" />
      <source>Magnetic azimuths are turned to true north by a declination of {angle:+.4f}°.</source>
      <translation>Magnetische Azimute werden mit einer Deklination von {angle:+.4f}° auf geographisch Nord bezogen.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/north.py" />
      <source>Without a projected CRS, true north is taken as grid north.</source>
      <translation>Ohne projiziertes KBS wird geographisch Nord als Gitternord angenommen.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/north.py" />
      <source>Azimuths are turned from true to grid north by the meridian convergence, {low:+.4f}° to {high:+.4f}°.</source>
      <translation>Azimute werden mit der Meridiankonvergenz, {low:+.4f}° bis {high:+.4f}°, in Richtungswinkel umgerechnet.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/parts.py" />
      <source>Refraction</source>
      <translation>Refraktion</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/parts.py" />
      <source>Earth curvature</source>
      <translation>Erdkrümmung</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/parts.py" />
      <source>To the ellipsoid</source>
      <translation>Auf das Ellipsoid</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/parts.py" />
      <source>To the grid</source>
      <translation>Ins Gitter</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/parts.py" />
      <source>Combined factor</source>
      <translation>Gesamtmaßstab</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/parts.py" />
      <source>Declination</source>
      <translation>Deklination</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/parts.py" />
      <source>Skew of normals</source>
      <translation>Windschiefe der Normalen</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/parts.py" />
      <source>Convergence</source>
      <translation>Konvergenz</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/parts.py" />
      <source>Angular distortion</source>
      <translation>Winkelverzerrung</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/parts.py" />
      <source>Arc to chord</source>
      <translation>Richtungsreduktion</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/series_kind.py" />
      <source>Gauss-Krüger (transverse Mercator)</source>
      <translation>Gauß-Krüger (transversale Mercatorabbildung)</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/series_kind.py" />
      <source>Stereographic</source>
      <translation>Stereographisch</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/series_kind.py" />
      <source>Mecklenburg (Lambert's conformal cone)</source>
      <translation>Mecklenburg (Lamberts konforme Kegelabbildung)</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/series_kind.py" />
      <source>Dessau (Swiss oblique Mercator)</source>
      <translation>Dessau (schiefachsige Schweizer Mercatorabbildung)</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/site_grid.py" />
      <source>Horizontal lengths are multiplied by the combined factor {factor:.9f} ({ppm:+.1f} ppm).</source>
      <translation>Horizontalstrecken werden mit dem Gesamtmaßstab {factor:.9f} ({ppm:+.1f} ppm) multipliziert.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/system.py" />
      <source>{crs} is not a projected CRS: its coordinates are not lengths on a plane. Reproject the layer to a projected CRS, such as the national grid or the UTM zone. If it holds local coordinates, set its CRS to none.</source>
      <translation>Kein projiziertes KBS: {crs}. Seine Koordinaten sind keine Längen in einer Ebene. Reprojizieren Sie den Layer in ein projiziertes KBS, etwa das Landessystem oder die UTM-Zone. Enthält er örtliche Koordinaten, entfernen Sie sein KBS.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/system.py" />
      <source>The scale of {crs} is unknown: it is a local grid, or PROJ cannot compute its projection. Choose another CRS.</source>
      <translation>Der Maßstab ist für {crs} unbekannt: Es ist ein örtliches System, oder PROJ kann seine Abbildung nicht berechnen. Wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/system.py" />
      <source>the custom CRS</source>
      <translation>das benutzerdefinierte KBS</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/working_heights.py" />
      <source>Lengths are reduced with the points' own heights, {low:.1f} to {high:.1f} m.</source>
      <translation>Die Strecken werden mit den Höhen der Punkte reduziert, {low:.1f} bis {high:.1f} m.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/working_heights.py" />
      <source>Points without a height ({count}) take the project height, {height:.1f} m.</source>
      <translation>Punkte ohne Höhe ({count}) erhalten die Projekthöhe, {height:.1f} m.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/working_heights.py" />
      <source>No height is known, so all points are taken at a height of 0.</source>
      <translation>Es ist keine Höhe bekannt; für alle Punkte wird daher die Höhe 0 angenommen.</translation>
    </message>
    <message>
      <location filename="../geodesy/projection/working_heights.py" />
      <source>Points without a height ({count}) take the mean height of the points they are sighted with, or else {height:.1f} m, the mean of all. Set a project height to change that.</source>
      <translation>Punkte ohne Höhe ({count}) erhalten die mittlere Höhe der Punkte, mit denen sie durch Visuren verbunden sind, sonst {height:.1f} m, das Mittel aller. Setzen Sie eine Projekthöhe, um das zu ändern.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/adjusted.py" />
      <source>Open and therefore unchecked: traverse {names}.</source>
      <translation>Offen und daher unkontrolliert: Polygonzug {names}.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/adjusted.py" />
      <source>Data snooping, the robust estimator, applied variance components, a scale and an additive constant need least squares. They were not used with this rule.</source>
      <translation>Data Snooping, der robuste Schätzer, angewendete Varianzkomponenten, Maßstab und Additionskonstante setzen die Methode der kleinsten Quadrate voraus. Bei diesem Näherungsverfahren wurden sie nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/adjusted.py" />
      <source>A rule needs every leg. Use least squares.</source>
      <translation>Ein Näherungsverfahren braucht jede Seite. Verwenden Sie die Methode der kleinsten Quadrate.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/adjusted.py" />
      <source>A rule takes no account of correlations, and nor do its ellipses. Least squares does.</source>
      <translation>Ein Näherungsverfahren berücksichtigt keine Korrelationen, auch nicht in seinen Ellipsen. Die Methode der kleinsten Quadrate berücksichtigt sie.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/blame.py" />
      <source>row {row}</source>
      <translation>Zeile {row}</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/blame.py" />
      <source>rows {rows}</source>
      <translation>Zeilen {rows}</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/blame.py" />
      <source>the angle at {station} ({rows})</source>
      <translation>Winkel auf {station} ({rows})</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/blame.py" />
      <source>the azimuth {station} → {target} ({rows})</source>
      <translation>Richtungswinkel {station} → {target} ({rows})</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/blame.py" />
      <source>the distance {station} → {target} ({rows})</source>
      <translation>Strecke {station} → {target} ({rows})</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/blame.py" />
      <source>Traverse {name} has no orientation, so only its length is checked: the misclosure cannot show which angle or leg is wrong.</source>
      <translation>Polygonzug {name} hat keinen Richtungsanschluss; daher ist nur seine Länge kontrolliert: Der Abschlussfehler kann nicht zeigen, welcher Winkel oder welche Seite falsch ist.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/blame.py" />
      <source>No single angle or leg explains the misclosures of traverse {name}. Check the known points, the units and the scale of the distances; or more than one value is wrong.</source>
      <translation>Kein einzelner Winkel und keine einzelne Seite erklärt die Abschlussfehler von Polygonzug {name}. Prüfen Sie die bekannten Punkte, die Einheiten und den Maßstab der Strecken; andernfalls ist mehr als ein Wert falsch.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/blame.py" />
      <source>The likeliest error in traverse {name} is {culprit}, off by about {size}.</source>
      <translation>Wahrscheinlichster Fehler in Polygonzug {name}: {culprit}, um etwa {size} falsch.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/blame.py" />
      <source>The misclosures of traverse {name} fit an error of about {size} in {culprit}, but cannot tell it from an error in {others}. Measure these again.</source>
      <translation>Die Abschlussfehler von Polygonzug {name} passen zu einem Fehler von etwa {size} bei {culprit}, ebenso aber zu einem Fehler bei {others}. Messen Sie diese nach.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/closure.py" />
      <source>link</source>
      <translation>Zug zwischen Festpunkten</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/closure.py" />
      <source>loop</source>
      <translation>Ringpolygon</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/closure.py" />
      <source>open</source>
      <translation>offener Zug</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/closure.py" />
      <source>not oriented</source>
      <translation>ohne Richtungsanschluss</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/closure.py" />
      <source>oriented at one end</source>
      <translation>einseitiger Richtungsanschluss</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/closure.py" />
      <source>oriented at both ends</source>
      <translation>beidseitiger Richtungsanschluss</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/closure.py" />
      <source>an azimuth on every leg</source>
      <translation>Richtungswinkel auf jeder Seite</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/course.py" />
      <source>Traverse {name} has no orientation: at {station} it needs a sight to a second point with coordinates, or an azimuth. Check the backsight's name.</source>
      <translation>Polygonzug {name} hat keinen Richtungsanschluss: Auf {station} braucht er eine Visur zu einem zweiten Punkt mit Koordinaten oder einen Richtungswinkel. Prüfen Sie den Namen des Rückblicks.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/course.py" />
      <source>Traverse {name} does not start on a point with coordinates. Check the name of {station}, and that it has a position and the role “fixed”.</source>
      <translation>Polygonzug {name} beginnt nicht auf einem Punkt mit Koordinaten. Prüfen Sie den Namen {station} und ob der Punkt Koordinaten und die Rolle „fixed“ hat.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/course.py" />
      <source>Traverse {name} has no distance from {first} to {second}, or it is excluded.</source>
      <translation>In Polygonzug {name} fehlt die Strecke von {first} nach {second}, oder sie ist ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/course.py" />
      <source>Traverse {name} has no azimuth from {first} to {second}: an angle next to that leg is missing or excluded.</source>
      <translation>In Polygonzug {name} fehlt der Richtungswinkel von {first} nach {second}: Ein Winkel an dieser Seite fehlt oder ist ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/hubeny.py" />
      <source>Open: fixed and oriented at the start only</source>
      <translation>Offen: Koordinaten- und Richtungsanschluss nur am Anfang</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/hubeny.py" />
      <source>Both ends fixed, not oriented</source>
      <translation>Beidseitiger Koordinatenanschluss, kein Richtungsanschluss</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/hubeny.py" />
      <source>Both ends fixed, oriented at the start</source>
      <translation>Beidseitiger Koordinatenanschluss, Richtungsanschluss am Anfang</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/hubeny.py" />
      <source>Both ends fixed and oriented</source>
      <translation>Beidseitiger Koordinaten- und Richtungsanschluss</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/layout.py" />
      <source>{method}: the positions and the reductions that depend on them do not settle. Check the coordinate system, or use another method.</source>
      <translation>{method}: Die Koordinaten und die von ihnen abhängigen Reduktionen konvergieren nicht. Prüfen Sie das Koordinatensystem, oder verwenden Sie ein anderes Verfahren.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/least_squares.py" />
      <source>Traverse {name} miscloses by {share:.1f} % of its length. Check its angles, distances and known points.</source>
      <translation>Der Abschlussfehler von Polygonzug {name} beträgt {share:.1f} % seiner Länge. Prüfen Sie seine Winkel, Strecken und bekannten Punkte.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/origins.py" />
      <source>No point is fixed, so {station} is held at its given position.</source>
      <translation>Es gibt keinen Festpunkt; {station} wird daher auf seinen gegebenen Koordinaten festgehalten.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/origins.py" />
      <source>No point is fixed, so the coordinates are local, with {station} at 0, 0.</source>
      <translation>Es gibt keinen Festpunkt; die Koordinaten sind daher örtlich, mit {station} bei 0, 0.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/origins.py" />
      <source>Nothing orients traverse {name}, so {first} → {second} is taken as north. For real coordinates, add an azimuth or a sight to a second known point.</source>
      <translation>Polygonzug {name} hat keine Orientierung; {first} → {second} wird daher als Nordrichtung angenommen. Für echte Koordinaten ergänzen Sie einen Richtungswinkel oder eine Visur zu einem zweiten bekannten Punkt.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/origins.py" />
      <source>Nothing orients traverse {name}, so the direction {first} → {second} is taken from the rough position of {second}.</source>
      <translation>Polygonzug {name} hat keine Orientierung; die Richtung {first} → {second} wird daher aus den Näherungskoordinaten von {second} abgeleitet.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/planned.py" />
      <source>Traverse {name} has too few vertices. Draw one for every station: at least three different ones.</source>
      <translation>Polygonzug {name} hat zu wenige Stützpunkte. Zeichnen Sie einen für jeden Standpunkt, mindestens drei verschiedene.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/planned.py" />
      <source>Traverse {name}: vertices {first} and {second} are in the same place. Delete one.</source>
      <translation>Polygonzug {name}: Die Stützpunkte {first} und {second} fallen zusammen. Löschen Sie einen.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/route.py" />
      <source>No traverse was found: it needs a chain of new stations joined by distances and by angles, directions or azimuths. If all stations have coordinates, give those to be adjusted the role “new”. For single shots use Polar points.</source>
      <translation>Es wurde kein Polygonzug gefunden: Nötig ist eine Kette neuer Standpunkte, verbunden durch Strecken und durch Winkel, Richtungen oder Richtungswinkel. Haben alle Standpunkte Koordinaten, geben Sie den auszugleichenden die Rolle „new“. Für Einzelaufnahmen verwenden Sie „Polarpunkte“.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/route.py" />
      <source>The traverse branches at station {station}, towards {others}. List its stations in ROUTE, name the branches in a “traverse” column, or use Adjust network.</source>
      <translation>Der Polygonzug verzweigt sich auf Standpunkt {station} nach {others}. Geben Sie seine Standpunkte in ROUTE an, benennen Sie die Zweige in einer Spalte „traverse“, oder verwenden Sie „Netz ausgleichen“.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rule_result.py" />
      <source>A traverse rule computes only stations and polar side shots. Use least squares for this point.</source>
      <translation>Ein Näherungsverfahren berechnet nur Polygonpunkte und polar angehängte Punkte. Verwenden Sie für diesen Punkt die Methode der kleinsten Quadrate.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rule_result.py" />
      <source>Under a rule these only check the result, and move no point: {observations}.</source>
      <translation>Bei einem Näherungsverfahren kontrollieren diese Beobachtungen nur das Ergebnis und verschieben keinen Punkt: {observations}.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rules.py" />
      <source>Least squares</source>
      <translation>Kleinste Quadrate</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rules.py" />
      <source>Compass rule (Bowditch)</source>
      <translation>Streckenproportional (Bowditch)</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rules.py" />
      <source>Transit rule</source>
      <translation>Transitregel</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rules.py" />
      <source>Crandall/Candida</source>
      <translation>Crandall/Candida</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rules.py" />
      <source>Signed differences</source>
      <translation>Koordinatenunterschiede mit Vorzeichen</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rules.py" />
      <source>The transit rule is undefined for traverse {name}: it runs along a coordinate axis, so no leg can take the misclosure across it. Use least squares or the compass rule.</source>
      <translation>Die Transitregel ist für Polygonzug {name} nicht definiert: Er verläuft entlang einer Koordinatenachse, sodass keine Seite den Querfehler aufnehmen kann. Verwenden Sie kleinste Quadrate oder die streckenproportionale Verteilung.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rules.py" />
      <source>The rule of signed differences is undefined for traverse {name}: its east or north differences add up to nearly zero, as in any loop. Use least squares or the compass rule.</source>
      <translation>Die Verteilung nach Koordinatenunterschieden mit Vorzeichen ist für Polygonzug {name} nicht definiert: Seine Rechts- oder Hochwertunterschiede ergeben in der Summe fast null, wie in jedem Ringpolygon. Verwenden Sie kleinste Quadrate oder die streckenproportionale Verteilung.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rules.py" />
      <source>The Crandall/Candida rule is undefined for traverse {name}: it is straight, so no change of the lengths can remove a misclosure across it. Use least squares or the compass rule.</source>
      <translation>Das Verfahren nach Crandall/Candida ist für Polygonzug {name} nicht definiert: Er ist gestreckt, sodass keine Änderung der Strecken einen Querfehler beseitigen kann. Verwenden Sie kleinste Quadrate oder die streckenproportionale Verteilung.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rules.py" />
      <source>closure along the traverse</source>
      <translation>Abschluss in Zugrichtung</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/rules.py" />
      <source>closure across the traverse</source>
      <translation>Abschluss quer zur Zugrichtung</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/stated_route.py" />
      <source>ROUTE names the station {name}, which is in neither the points nor the observations. Check its spelling, and separate stations by commas.</source>
      <translation>ROUTE nennt den Standpunkt {name}, der weder in den Punkten noch in den Beobachtungen vorkommt. Prüfen Sie die Schreibweise, und trennen Sie die Standpunkte durch Kommas.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/stated_route.py" />
      <source>The route “{name}” has only one station. In ROUTE, separate stations by commas.</source>
      <translation>Der Zugverlauf „{name}“ hat nur einen Standpunkt. Trennen Sie die Standpunkte in ROUTE durch Kommas.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/stated_route.py" />
      <source>ROUTE goes from {first} to {second}, but no angle, direction or azimuth was measured along that line. List every station, in order.</source>
      <translation>ROUTE führt von {first} nach {second}, aber auf dieser Linie wurde kein Winkel, keine Richtung und kein Richtungswinkel gemessen. Geben Sie alle Standpunkte der Reihe nach an.</translation>
    </message>
    <message>
      <location filename="../geodesy/traverse/stated_route.py" />
      <source>ROUTE has the leg {first} – {second} twice. List it once.</source>
      <translation>ROUTE enthält die Seite {first} – {second} zweimal. Geben Sie sie nur einmal an.</translation>
    </message>
    <message>
      <location filename="../formats/gama/attributes.py" />
      <source>{file}, line {line}, &lt;{tag}&gt;: {cause}</source>
      <translation>{file}, Zeile {line}, &lt;{tag}&gt;: {cause}</translation>
    </message>
    <message>
      <location filename="../formats/gama/attributes.py" />
      <source>Gama has no attribute “{name}” here. Use one of: {names}.</source>
      <translation>Gama kennt hier kein Attribut „{name}“. Verwenden Sie eines von: {names}.</translation>
    </message>
    <message>
      <location filename="../formats/gama/attributes.py" />
      <source>“{name}” is missing. Add it.</source>
      <translation>„{name}“ fehlt. Ergänzen Sie es.</translation>
    </message>
    <message>
      <location filename="../formats/gama/attributes.py" />
      <source>{name}=“{value}” is not one of: {choices}.</source>
      <translation>{name}=„{value}“ ist keiner dieser Werte: {choices}.</translation>
    </message>
    <message>
      <location filename="../formats/gama/attributes.py" />
      <source>{name}=“{value}” is not a number. Write it with a decimal point.</source>
      <translation>{name}=„{value}“ ist keine Zahl. Schreiben Sie den Wert mit Dezimalpunkt.</translation>
    </message>
    <message>
      <location filename="../formats/gama/attributes.py" />
      <source>{name}=“{value:g}” must be above 0.</source>
      <translation>{name}=„{value:g}“ muss größer als 0 sein.</translation>
    </message>
    <message>
      <location filename="../formats/gama/attributes.py" />
      <source>val=“{value}” has too many minutes or seconds. Correct it.</source>
      <translation>val=„{value}“ hat zu viele Minuten oder Sekunden. Berichtigen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../formats/gama/attributes.py" />
      <source>dim=“{size:g}” and band=“{band:g}” do not suit {count} observations. dim must be their number, and band less than that.</source>
      <translation>dim=„{size:g}“ und band=„{band:g}“ passen nicht zu {count} Beobachtungen. dim muss deren Anzahl sein und band kleiner als diese.</translation>
    </message>
    <message>
      <location filename="../formats/gama/attributes.py" />
      <source>{needed} numbers are needed; of the {words} entries, {found} are numbers.</source>
      <translation>Nötig sind {needed} Zahlen; von den {words} Einträgen sind {found} Zahlen.</translation>
    </message>
    <message>
      <location filename="../formats/gama/attributes.py" />
      <source>The matrix is not positive definite. Check its values and its band.</source>
      <translation>Die Matrix ist nicht positiv definit. Prüfen Sie ihre Werte und ihre Bandbreite.</translation>
    </message>
    <message>
      <location filename="../formats/gama/point_elements.py" />
      <source>These fixed points are given twice, with different coordinates: {points}. As in Gama, the later ones count.</source>
      <translation>Diese Festpunkte sind zweimal mit verschiedenen Koordinaten angegeben: {points}. Wie in Gama gelten die späteren.</translation>
    </message>
    <message>
      <location filename="../formats/gama/reader.py" />
      <source>{file} is no input for gama-local: that is one &lt;network&gt; within &lt;gama-local&gt;.</source>
      <translation>{file} ist keine Eingabe für gama-local: Diese besteht aus einem &lt;network&gt; in &lt;gama-local&gt;.</translation>
    </message>
    <message>
      <location filename="../formats/gama/reader.py" />
      <source>This does not belong in &lt;{parent}&gt;.</source>
      <translation>Das gehört nicht in &lt;{parent}&gt;.</translation>
    </message>
    <message>
      <location filename="../formats/gama/reader.py" />
      <source>distance-stdev=“{value}” must be up to three numbers a, b, c, for a + b × km to the power of c.</source>
      <translation>distance-stdev=„{value}“ muss aus bis zu drei Zahlen a, b, c bestehen, für a + b × km hoch c.</translation>
    </message>
    <message>
      <location filename="../formats/gama/reader.py" />
      <source>There is one already. Give each its own group.</source>
      <translation>Ein solches Element ist schon vorhanden. Geben Sie jedem eine eigene Gruppe.</translation>
    </message>
    <message>
      <location filename="../formats/gama/reader.py" />
      <source>An observed point needs x and y, or z.</source>
      <translation>Ein beobachteter Punkt braucht x und y oder z.</translation>
    </message>
    <message>
      <location filename="../formats/gama/reader.py" />
      <source>As in Gama, from_dh and to_dh of vectors are not applied: lines {lines}. If they run from antenna to antenna, enter those heights as hi and ht.</source>
      <translation>Wie in Gama werden from_dh und to_dh von Vektoren nicht angebracht: Zeilen {lines}. Verlaufen die Vektoren von Antenne zu Antenne, tragen Sie diese Höhen als hi und ht ein.</translation>
    </message>
    <message>
      <location filename="../formats/gama/reader.py" />
      <source>The file asks Gama for a reduction to the ellipsoid. The observations are imported as they stand; choose curvature and reduction when you adjust them.</source>
      <translation>Die Datei verlangt von Gama eine Reduktion auf das Ellipsoid. Die Beobachtungen werden unverändert importiert; wählen Sie Erdkrümmung und Reduktion bei der Ausgleichung.</translation>
    </message>
    <message>
      <location filename="../formats/gama/records.py" />
      <source>Whatever the file's axes, the tables hold east, north and clockwise angles.</source>
      <translation>Unabhängig von den Achsen der Datei enthalten die Tabellen Rechtswert, Hochwert und rechtsläufige Winkel.</translation>
    </message>
    <message>
      <location filename="../formats/gama/records.py" />
      <source>This is a height network: set the dimension to heights.</source>
      <translation>Dies ist ein Höhennetz: Stellen Sie die Dimension auf „Höhen“.</translation>
    </message>
    <message>
      <location filename="../formats/gama/records.py" />
      <source>This network has heights. For Gama's result, adjust it in three dimensions with earth curvature off.</source>
      <translation>Dieses Netz hat Höhen. Um das Ergebnis von Gama zu erhalten, gleichen Sie es in drei Dimensionen ohne Erdkrümmung aus.</translation>
    </message>
    <message>
      <location filename="../formats/gama/records.py" />
      <source>As in Gama, observations of coordinates that are neither fixed nor adjusted are left out (use is 0): lines {lines}. To use them, check the roles of their points and set use to 1.</source>
      <translation>Wie in Gama sind Beobachtungen von Koordinaten, die weder fest sind noch ausgeglichen werden, ausgeschlossen (use ist 0): Zeilen {lines}. Um sie zu verwenden, prüfen Sie die Rollen ihrer Punkte und setzen Sie use auf 1.</translation>
    </message>
    <message>
      <location filename="../formats/gama/records.py" />
      <source>Observations without a standard deviation will get that of the instrument model: lines {lines}.</source>
      <translation>Beobachtungen ohne Standardabweichung erhalten die des Instrumentenmodells: Zeilen {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/gama/writer.py" />
      <source>These were not exported, because Gama has no such kind of observation, or needs all components of a vector or position: {observations}.</source>
      <translation>Diese wurden nicht exportiert, weil Gama diese Art von Beobachtung nicht kennt oder alle Komponenten eines Vektors oder einer Position braucht: {observations}.</translation>
    </message>
    <message>
      <location filename="../formats/gama/writer.py" />
      <source>Gama has correlations only within one set of directions or one type of observation. Others were not exported; they concern {observations}.</source>
      <translation>Gama kennt Korrelationen nur innerhalb eines Richtungssatzes oder einer Beobachtungsart. Andere wurden nicht exportiert; sie betreffen: {observations}.</translation>
    </message>
    <message>
      <location filename="../formats/gama/writer.py" />
      <source>The point name {name} cannot be kept in XML: it has control characters, or differs from another only in its blanks. Rename the point.</source>
      <translation>Der Punktname {name} lässt sich in XML nicht erhalten: Er enthält Steuerzeichen oder unterscheidet sich von einem anderen nur durch Leerzeichen. Benennen Sie den Punkt um.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/completion.py" />
      <source>{file} is a {format} file, but holds no points and no readings that can be used. Check that the whole job was exported.</source>
      <translation>{file} ist eine Datei im Format {format}, enthält aber keine verwendbaren Punkte oder Messwerte. Prüfen Sie, ob der ganze Job exportiert wurde.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/crosscheck.py" />
      <source>The instrument's own heights are up to {gap} mm from what the readings give, in lines {lines}. Check the station, instrument and target heights there.</source>
      <translation>Die Höhen des Instruments weichen in den Zeilen {lines} um bis zu {gap} mm von dem ab, was die Messwerte ergeben. Prüfen Sie dort Standpunkt-, Instrumenten- und Zielhöhe.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/crosscheck.py" />
      <source>The instrument's own coordinates are up to {gap} mm from what the readings give. Unless it reduced them to a grid, check the prism constant.</source>
      <translation>Die Koordinaten des Instruments weichen um bis zu {gap} mm von dem ab, was die Messwerte ergeben. Sofern es sie nicht in ein Gitter reduziert hat, prüfen Sie die Prismenkonstante.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/crosscheck.py" />
      <source>The instrument's own coordinates agree with the readings of {count} sights, within {gap} mm in plan.</source>
      <translation>Die Koordinaten des Instruments stimmen mit den Messwerten von {count} Visuren überein, in der Lage auf {gap} mm.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/crosscheck.py" />
      <source>The coordinates in the file do not fit its readings, but would with east and north exchanged. If the file has them in the other order, set SWAP_AXES.</source>
      <translation>Die Koordinaten in der Datei passen nicht zu ihren Messwerten, würden aber mit vertauschtem Rechts- und Hochwert passen. Stehen sie in der Datei in der anderen Reihenfolge, setzen Sie SWAP_AXES.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/crosscheck.py" />
      <source>The instrument's own coordinates do not follow from the readings in lines {lines}. Check the station, the orientation, offsets and prism constants there.</source>
      <translation>Die Koordinaten des Instruments folgen nicht aus den Messwerten in den Zeilen {lines}. Prüfen Sie dort Standpunkt, Orientierung, Exzentrizitäten und Prismenkonstanten.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi.py" />
      <source>If one of the file's code blocks begins a setup, name it in STATION_CODES.</source>
      <translation>Beginnt einer der Codeblöcke der Datei eine Aufstellung, nennen Sie ihn in STATION_CODES.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi.py" />
      <source>unit of word {index}</source>
      <translation>Einheit von Wort {index}</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi.py" />
      <source>comment</source>
      <translation>Kommentar</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi.py" />
      <source>word {index}</source>
      <translation>Wort {index}</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi.py" />
      <source>record without readings</source>
      <translation>Datensatz ohne Messwerte</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi.py" />
      <source>Code blocks {code} are read as stations, with the name in word 42 and the instrument height in word 43.</source>
      <translation>Codeblöcke {code} werden als Standpunkte gelesen, mit dem Namen in Wort 42 und der Instrumentenhöhe in Wort 43.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi.py" />
      <source>information words of code block {code}</source>
      <translation>Informationswörter von Codeblock {code}</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi.py" />
      <source>Station {station} was computed in the instrument. If the sights just before this line were made from it, give them this station.</source>
      <translation>Standpunkt {station} wurde im Instrument berechnet. Wurden die Visuren unmittelbar vor dieser Zeile von dort gemessen, geben Sie ihnen diesen Standpunkt.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi.py" />
      <source>The instrument height changes without a station record, so a new setup begins. If it is on another point, give its rows their station.</source>
      <translation>Die Instrumentenhöhe ändert sich ohne Standpunktdatensatz; daher beginnt eine neue Aufstellung. Steht sie auf einem anderen Punkt, tragen Sie in ihren Zeilen den Standpunkt ein.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi_words.py" />
      <source>“{word}” is cut short, or is no GSI word.</source>
      <translation>„{word}“ ist abgeschnitten oder kein GSI-Wort.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gsi_words.py" />
      <source>Word {index} occurs twice in the block.</source>
      <translation>Wort {index} kommt im Block zweimal vor.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>{file} cannot be read as {format}. Correct or delete these lines, or download the job again.</source>
      <translation>{file} lässt sich nicht als {format} lesen. Berichtigen oder löschen Sie diese Zeilen, oder lesen Sie den Job erneut aus.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>{file}, line {line}: {cause}</source>
      <translation>{file}, Zeile {line}: {cause}</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>The file ends in this record, which may be cut short. Check it.</source>
      <translation>Die Datei endet in diesem Datensatz, der abgeschnitten sein kann. Prüfen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>The job has the scale factor {factor}. Distances are imported as recorded; choose the reduction to the grid when you adjust.</source>
      <translation>Der Job hat den Maßstabsfaktor {factor}. Die Strecken werden wie registriert importiert; wählen Sie die Reduktion ins Gitter bei der Ausgleichung.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>The angle {value} has 60 or more minutes or seconds.</source>
      <translation>Der Winkel {value} hat 60 oder mehr Minuten oder Sekunden.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>The file does not say which foot it uses; the international foot is taken. For the US survey foot, set the distance unit.</source>
      <translation>Die Datei gibt nicht an, welchen Fuß sie verwendet; der internationale Fuß wird angenommen. Für den US-Vermessungsfuß setzen Sie die Streckeneinheit.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>The position has only one of its two coordinates.</source>
      <translation>Die Lage hat nur eine ihrer beiden Koordinaten.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>The point has no name.</source>
      <translation>Der Punkt hat keinen Namen.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>The station has no name.</source>
      <translation>Der Standpunkt hat keinen Namen.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>sight of an abandoned resection</source>
      <translation>Visur einer abgebrochenen freien Stationierung</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>reading without a point name</source>
      <translation>Messwert ohne Punktnamen</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>impossible reading</source>
      <translation>unmöglicher Messwert</translation>
    </message>
    <message>
      <location filename="../formats/instruments/job.py" />
      <source>The sight to {target} is left out: its distance is negative, or its zenith angle is outside the circle.</source>
      <translation>Die Visur nach {target} wird ausgelassen: Ihre Strecke ist negativ, oder ihr Zenitwinkel liegt außerhalb des Vollkreises.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/jobxml.py" />
      <source>{name} refers to the record {key}, which is missing.</source>
      <translation>{name} verweist auf den Datensatz {key}, der fehlt.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/jobxml.py" />
      <source>deleted record</source>
      <translation>gelöschter Datensatz</translation>
    </message>
    <message>
      <location filename="../formats/instruments/jobxml.py" />
      <source>mean of recorded faces</source>
      <translation>Mittel registrierter Fernrohrlagen</translation>
    </message>
    <message>
      <location filename="../formats/instruments/jobxml.py" />
      <source>readings of the method {method}</source>
      <translation>Messwerte der Methode {method}</translation>
    </message>
    <message>
      <location filename="../formats/instruments/jobxml.py" />
      <source>The prism constant and the atmospheric correction are applied.</source>
      <translation>Prismenkonstante und atmosphärische Korrektion werden angebracht.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/keyed_control.py" />
      <source>The file gives different coordinates for one control point: {points}. Check them in the points layer.</source>
      <translation>Die Datei nennt für denselben Festpunkt verschiedene Koordinaten: {points}. Prüfen Sie sie im Punktlayer.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/keyed_control.py" />
      <source>These stations were computed in the instrument, but are held fixed because the file lacks the sights that led to them: {points}.</source>
      <translation>Diese Standpunkte wurden im Instrument berechnet, werden aber festgehalten, weil der Datei die zugehörigen Visuren fehlen: {points}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/keyed_control.py" />
      <source>These free stations are held fixed at the instrument's coordinates, because the file lacks the control or the sights to compute them again: {points}.</source>
      <translation>Diese freien Standpunkte werden auf den Koordinaten des Instruments festgehalten, weil der Datei die Festpunkte oder Visuren fehlen, um sie neu zu berechnen: {points}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/keyed_control.py" />
      <source>{name} (line {line} is used, not line {other})</source>
      <translation>{name} (verwendet wird Zeile {line}, nicht Zeile {other})</translation>
    </message>
    <message>
      <location filename="../formats/instruments/landxml.py" />
      <source>The file has no Units element. Lengths are taken as {unit} and angles as radians.</source>
      <translation>Die Datei hat kein Element Units. Für Längen wird {unit} angenommen, für Winkel Radiant.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/landxml.py" />
      <source>{name} is {value}, but the file's angle unit is radians.</source>
      <translation>{name} ist {value}, aber die Winkeleinheit der Datei ist Radiant.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/landxml.py" />
      <source>A position needs north, east and perhaps a height.</source>
      <translation>Eine Position braucht Hochwert, Rechtswert und gegebenenfalls eine Höhe.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/landxml.py" />
      <source>CgPoint without a name or a position</source>
      <translation>CgPoint ohne Namen oder Koordinaten</translation>
    </message>
    <message>
      <location filename="../formats/instruments/landxml.py" />
      <source>The setup “{setup}” is not in the file.</source>
      <translation>Die Aufstellung „{setup}“ ist nicht in der Datei.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/landxml.py" />
      <source>sight with offsets</source>
      <translation>Visur mit Exzentrizität</translation>
    </message>
    <message>
      <location filename="../formats/instruments/landxml.py" />
      <source>The circle is oriented anew within one InstrumentSetup. Give the later rows a setup number of their own.</source>
      <translation>Der Teilkreis wird innerhalb eines InstrumentSetup neu orientiert. Geben Sie den späteren Zeilen eine eigene Aufstellungsnummer (setup).</translation>
    </message>
    <message>
      <location filename="../formats/instruments/landxml.py" />
      <source>Every measured point has a CgPoint, so those are taken as results ({count} new points). Set the role of any control point among them to fixed.</source>
      <translation>Jeder gemessene Punkt hat einen CgPoint; diese gelten daher als Ergebnisse ({count} Neupunkte). Sind Festpunkte darunter, setzen Sie deren Rolle auf „fixed“.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/levelling.py" />
      <source>This intermediate sight has no backsight before it.</source>
      <translation>Vor diesem Zwischenblick steht kein Rückblick.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/levelling.py" />
      <source>staff reading without its partner</source>
      <translation>Lattenablesung ohne Gegenstück</translation>
    </message>
    <message>
      <location filename="../formats/instruments/levelling.py" />
      <source>The staff reading has no point name or no value.</source>
      <translation>Die Lattenablesung hat keinen Punktnamen oder keinen Wert.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/levelling.py" />
      <source>The turning points are numbered from 1 in several levelling lines. The later ones are renamed with the number of their line: {points}. If two are one point after all, say so in SAME_POINTS when you adjust.</source>
      <translation>Die Wechselpunkte sind in mehreren Nivellementszügen ab 1 nummeriert. Die späteren werden mit der Nummer ihres Zuges umbenannt: {points}. Sind zwei doch derselbe Punkt, geben Sie das bei der Ausgleichung in SAME_POINTS an.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/m5.py" />
      <source>{kind} has no value.</source>
      <translation>{kind} hat keinen Wert.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/m5.py" />
      <source>unit of {kind}</source>
      <translation>Einheit von {kind}</translation>
    </message>
    <message>
      <location filename="../formats/instruments/m5.py" />
      <source>record marked as faulty or repeated</source>
      <translation>als fehlerhaft oder wiederholt markierter Datensatz</translation>
    </message>
    <message>
      <location filename="../formats/instruments/m5.py" />
      <source>coordinate system</source>
      <translation>Koordinatensystem</translation>
    </message>
    <message>
      <location filename="../formats/instruments/m5.py" />
      <source>text or setting</source>
      <translation>Text oder Einstellung</translation>
    </message>
    <message>
      <location filename="../formats/instruments/m5.py" />
      <source>Point names do not stand in the usual columns; the last word of the point identification is taken as the name. Check the names.</source>
      <translation>Die Punktnamen stehen nicht in den üblichen Spalten; als Name gilt das letzte Wort der Punktidentifikation. Prüfen Sie die Namen.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/nikon.py" />
      <source>No header gives the angle unit; DDD.MMSS is taken.</source>
      <translation>Kein Dateikopf nennt die Winkeleinheit; DDD.MMSS wird angenommen.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/nikon.py" />
      <source>No header gives the distance unit; {unit} is taken. If that is wrong, set the distance unit.</source>
      <translation>Kein Dateikopf nennt die Streckeneinheit; {unit} wird angenommen. Ist das falsch, setzen Sie die Streckeneinheit.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/nikon.py" />
      <source>The header says that directions are counted from the backsight, but the station record has another reading on it. The header is followed.</source>
      <translation>Laut Dateikopf zählen die Richtungen ab dem Rückblick, der Standpunktdatensatz hat dorthin aber eine andere Ablesung. Es gilt der Dateikopf.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/nikon.py" />
      <source>The sights hold coordinates, not readings, and become points.</source>
      <translation>Die Visuren enthalten Koordinaten statt Messwerten und werden zu Punkten.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/nikon.py" />
      <source>The circle was turned after the backsight was read. F1 and F2 records to other points are taken as read after that; check their directions.</source>
      <translation>Der Teilkreis wurde nach der Ablesung des Rückblicks verstellt. F1- und F2-Datensätze zu anderen Punkten gelten als danach abgelesen; prüfen Sie ihre Richtungen.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/orientation.py" />
      <source>These setups have no known backsight; one azimuth in each gives it the orientation that the instrument had: {setups}.</source>
      <translation>Diese Aufstellungen haben keinen bekannten Rückblick; je ein Richtungswinkel gibt ihnen die Orientierung, die das Instrument hatte: {setups}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/orientation.py" />
      <source>Nothing in the file orients these setups, so one azimuth in each takes the circle's zero as north: {setups}. Clear it if you add control of your own.</source>
      <translation>Nichts in der Datei orientiert diese Aufstellungen; je ein Richtungswinkel legt daher die Nullrichtung des Teilkreises nach Norden: {setups}. Löschen Sie ihn, wenn Sie eigene Festpunkte ergänzen.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/orientation.py" />
      <source>{name} (line {line})</source>
      <translation>{name} (Zeile {line})</translation>
    </message>
    <message>
      <location filename="../formats/instruments/orientation.py" />
      <source>backsight of a setup without directions</source>
      <translation>Rückblick einer Aufstellung ohne Richtungen</translation>
    </message>
    <message>
      <location filename="../formats/instruments/orientation.py" />
      <source>backsight to a point that has no position</source>
      <translation>Rückblick zu einem Punkt ohne Koordinaten</translation>
    </message>
    <message>
      <location filename="../formats/instruments/recorded_values.py" />
      <source>“{value}” is not a number that can stand here.</source>
      <translation>„{value}“ ist keine Zahl, die hier stehen kann.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/recorded_values.py" />
      <source>The setting {setting} is “{value}”, but only {known} can be read.</source>
      <translation>Die Einstellung „{setting}“ ist „{value}“, lesbar ist aber nur: {known}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/recorded_values.py" />
      <source>The record is cut short or damaged.</source>
      <translation>Der Datensatz ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/recorded_values.py" />
      <source>“{text}” is no {name} record.</source>
      <translation>„{text}“ ist kein {name}-Datensatz.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reused_names.py" />
      <source>{count} points have the name of an earlier point that lies elsewhere, and are renamed: {points}. If two are one point after all, say so in SAME_POINTS when you adjust.</source>
      <translation>Punkte, die den Namen eines früheren, anderswo liegenden Punktes tragen, werden umbenannt ({count}): {points}. Sind zwei doch derselbe Punkt, geben Sie das bei der Ausgleichung in SAME_POINTS an.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reused_names.py" />
      <source>{name} in line {line} is {new}</source>
      <translation>{name} in Zeile {line} heißt {new}</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reused_names.py" />
      <source>{name} in lines {first} and {second}</source>
      <translation>{name} in den Zeilen {first} und {second}</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reused_names.py" />
      <source>Within one setup, readings to one name disagree widely: {points}. Rename the target if they are different points; give the later rows another setup number if the circle was turned.</source>
      <translation>Innerhalb einer Aufstellung weichen Messwerte zum selben Namen stark voneinander ab: {points}. Benennen Sie den Zielpunkt um, wenn es verschiedene Punkte sind; geben Sie den späteren Zeilen eine andere Aufstellungsnummer (setup), wenn der Teilkreis verstellt wurde.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reused_names.py" />
      <source>These lines repeat earlier ones digit for digit: {lines}. If they are copies, delete their rows; they would pass for independent checks.</source>
      <translation>Diese Zeilen wiederholen frühere Ziffer für Ziffer: {lines}. Sind es Kopien, löschen Sie sie in der Tabelle; sie würden sonst als unabhängige Kontrollen gelten.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rw5.py" />
      <source>No MO record gives the units. Lengths are taken as {unit} and angles as DDD.MMSS; if that is wrong, set the distance unit.</source>
      <translation>Kein MO-Datensatz nennt die Einheiten. Für Längen wird {unit} angenommen, für Winkel DDD.MMSS; ist das falsch, setzen Sie die Streckeneinheit.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rw5.py" />
      <source>The job has an EDM offset of {offset}; it is not applied.</source>
      <translation>Der Job hat einen EDM-Versatz von {offset}; er wird nicht angebracht.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rw5.py" />
      <source>“{value}” is no bearing.</source>
      <translation>„{value}“ ist kein Quadrantenwinkel.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/sdr.py" />
      <source>The record has no valid header (00) to give its units.</source>
      <translation>Zum Datensatz fehlt ein gültiger Kopf (00), der die Einheiten nennt.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/sdr.py" />
      <source>angle unit</source>
      <translation>Winkeleinheit</translation>
    </message>
    <message>
      <location filename="../formats/instruments/sdr.py" />
      <source>distance unit</source>
      <translation>Streckeneinheit</translation>
    </message>
    <message>
      <location filename="../formats/instruments/sdr.py" />
      <source>coordinate order</source>
      <translation>Koordinatenreihenfolge</translation>
    </message>
    <message>
      <location filename="../formats/instruments/sdr.py" />
      <source>angles right (1) or left (2)</source>
      <translation>Winkel rechtsläufig (1) oder linksläufig (2)</translation>
    </message>
    <message>
      <location filename="../formats/instruments/sdr.py" />
      <source>vertical angle</source>
      <translation>Vertikalwinkel</translation>
    </message>
    <message>
      <location filename="../formats/instruments/stations.py" />
      <source>The station's position is worked back from its sights' coordinates.</source>
      <translation>Die Lage des Standpunkts wird aus den Koordinaten seiner Zielpunkte zurückgerechnet.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/stations.py" />
      <source>The coordinates from here to line {last} were computed from a station that has no record here. Its position is worked back from them, and it is taken as {station}.</source>
      <translation>Die Koordinaten von hier bis Zeile {last} wurden von einem Standpunkt aus berechnet, der hier keinen Datensatz hat. Seine Lage wird aus ihnen zurückgerechnet, und er gilt als {station}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/stations.py" />
      <source>The heights from here to line {last} were computed with an instrument height that has no record here. It is worked back from them as {height} m.</source>
      <translation>Die Höhen von hier bis Zeile {last} wurden mit einer Instrumentenhöhe berechnet, die hier keinen Datensatz hat. Sie wird aus ihnen zu {height} m zurückgerechnet.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/stations.py" />
      <source>These readings have no station record, so their station is called {station}. Give its name in the parameter STATION.</source>
      <translation>Diese Messwerte haben keinen Standpunktdatensatz; ihr Standpunkt heißt daher {station}. Geben Sie seinen Namen im Parameter STATION an.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/stations.py" />
      <source>The parameter STATION is not used: the file names all its stations.</source>
      <translation>Der Parameter STATION wird nicht verwendet: Die Datei nennt alle ihre Standpunkte.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/stations.py" />
      <source>The coordinates given for the first station are not used: the file has its own for {station}.</source>
      <translation>Die für den ersten Standpunkt angegebenen Koordinaten werden nicht verwendet: Die Datei hat eigene für {station}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/stations.py" />
      <source>Station {station} has the same coordinates as {other}. They, its orientation and the coordinates computed from it are taken for fillers and left out.</source>
      <translation>Standpunkt {station} hat dieselben Koordinaten wie {other}. Diese, seine Orientierung und die von dort berechneten Koordinaten gelten als Platzhalter und werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../formats/recognise.py" />
      <source>{file}, line {line}: XML of the kind &lt;{root}&gt; cannot be read. Export the job as JobXML, LandXML or GNU Gama's input.</source>
      <translation>{file}, Zeile {line}: XML der Art &lt;{root}&gt; lässt sich nicht lesen. Exportieren Sie den Job als JobXML, LandXML oder als Eingabe für GNU Gama.</translation>
    </message>
    <message>
      <location filename="../formats/survey/assembly.py" />
      <source>Rows with use = 0 were left out.</source>
      <translation>Zeilen mit use = 0 wurden ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../formats/survey/assembly.py" />
      <source>{table} has no names, so its points are numbered.</source>
      <translation>{table} hat keine Punktnamen; die Punkte werden daher durchnummeriert.</translation>
    </message>
    <message>
      <location filename="../formats/survey/assembly.py" />
      <source>The name is a duplicate of row {row}. Rename or remove one.</source>
      <translation>Der Name kommt schon in Zeile {row} vor. Benennen Sie einen um oder entfernen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../formats/survey/assembly.py" />
      <source>The name is a duplicate of row {row}. Rename or remove one; if the names were like 007 and 7, make the field text.</source>
      <translation>Der Name kommt schon in Zeile {row} vor. Benennen Sie einen um oder entfernen Sie ihn; lauteten die Namen etwa 007 und 7, machen Sie das Feld zu einem Textfeld.</translation>
    </message>
    <message>
      <location filename="../formats/survey/assembly.py" />
      <source>Control points with a height only are new points in plan.</source>
      <translation>Festpunkte, die nur eine Höhe haben, sind in der Lage Neupunkte.</translation>
    </message>
    <message>
      <location filename="../formats/survey/assembly.py" />
      <source>The point has no position. Enter it, or make it a new point.</source>
      <translation>Der Punkt hat keine Lagekoordinaten. Geben Sie sie ein, oder machen Sie ihn zum Neupunkt.</translation>
    </message>
    <message>
      <location filename="../formats/survey/assembly.py" />
      <source>A length must be above zero.</source>
      <translation>Eine Länge muss größer als null sein.</translation>
    </message>
    <message>
      <location filename="../formats/survey/cells.py" />
      <source>{table}, row {row}, {column} “{value}”: {cause}</source>
      <translation>{table}, Zeile {row}, {column} „{value}“: {cause}</translation>
    </message>
    <message>
      <location filename="../formats/survey/cells.py" />
      <source>{table}, row {row}, {column}: {cause}</source>
      <translation>{table}, Zeile {row}, {column}: {cause}</translation>
    </message>
    <message>
      <location filename="../formats/survey/cells.py" />
      <source>{table} has no column for {column}; its columns are: {headers}. Rename one, or choose the field in the advanced parameters.</source>
      <translation>{table} hat keine Spalte für {column}; vorhandene Spalten: {headers}. Benennen Sie eine um, oder wählen Sie das Feld in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../formats/survey/cells.py" />
      <source>{table}: {text} Rows: {rows}.</source>
      <translation>{table}: {text} Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../formats/survey/cells.py" />
      <source>{table}: the commas in {column} were read as decimal marks. If they are thousands separators, set “Decimal mark” (DECIMAL_MARK).</source>
      <translation>{table}: Die Kommas in {column} wurden als Dezimaltrennzeichen gelesen. Sind es Tausendertrennzeichen, setzen Sie „Dezimaltrennzeichen“ (DECIMAL_MARK).</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>The row lacks the two components that this covariance is between.</source>
      <translation>Der Zeile fehlen die beiden Komponenten, zu denen diese Kovarianz gehört.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>Give a covariance or a correlation, not both.</source>
      <translation>Geben Sie eine Kovarianz oder eine Korrelation an, nicht beides.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>Enter a covariance or a correlation.</source>
      <translation>Geben Sie eine Kovarianz oder eine Korrelation ein.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>Write one of these: {kinds}.</source>
      <translation>Schreiben Sie einen dieser Werte: {kinds}.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>This names several observations. Give the kind, or a unique obs_id.</source>
      <translation>Das bezeichnet mehrere Beobachtungen. Geben Sie die Art oder eine eindeutige obs_id an.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>{name} has no observation of this kind.</source>
      <translation>{name} hat keine Beobachtung dieser Art.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>There is no such observation. Give its obs_id (its row where there is no such column) or the name of a weighted point.</source>
      <translation>Diese Beobachtung gibt es nicht. Geben Sie ihre obs_id an (ohne diese Spalte ihre Zeile) oder den Namen eines gewichteten Punktes.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>An observation's correlation with itself is 1.</source>
      <translation>Die Korrelation einer Beobachtung mit sich selbst ist 1.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>A variance must be above zero.</source>
      <translation>Eine Varianz muss größer als null sein.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>Variances replaced standard deviations that differ.</source>
      <translation>Varianzen haben abweichende Standardabweichungen ersetzt.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>A covariance needs the standard deviations of both observations. Enter them, or give a correlation.</source>
      <translation>Eine Kovarianz braucht die Standardabweichungen beider Beobachtungen. Geben Sie diese ein, oder geben Sie eine Korrelation an.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>This is a correlation of {value}, but it must lie between −1 and 1. A covariance is in the product of the two standard deviations' units.</source>
      <translation>Das ergibt eine Korrelation von {value}; sie muss aber zwischen −1 und 1 liegen. Die Einheit einer Kovarianz ist das Produkt der Einheiten beider Standardabweichungen.</translation>
    </message>
    <message>
      <location filename="../formats/survey/covariances.py" />
      <source>This pair already has another covariance. Remove one of them.</source>
      <translation>Dieses Paar hat schon eine andere Kovarianz. Entfernen Sie eine davon.</translation>
    </message>
    <message>
      <location filename="../formats/survey/exclusions.py" />
      <source>EXCLUDE: “{token}” names both a row and a weighted point. Write “{name}:obs_{kind}” for the row or “point {token}” for the point.</source>
      <translation>EXCLUDE: „{token}“ bezeichnet sowohl eine Zeile als auch einen gewichteten Punkt. Schreiben Sie „{name}:obs_{kind}“ für die Zeile oder „point {token}“ für den Punkt.</translation>
    </message>
    <message>
      <location filename="../formats/survey/exclusions.py" />
      <source>EXCLUDE: “{token}” names no observation. Write a source_row such as 12, a row and kind such as 12:distance, or a weighted point such as P1:east.</source>
      <translation>EXCLUDE: „{token}“ bezeichnet keine Beobachtung. Schreiben Sie eine source_row wie 12, Zeile und Art wie 12:distance oder einen gewichteten Punkt wie P1:east.</translation>
    </message>
    <message>
      <location filename="../formats/survey/exclusions.py" />
      <source>Left out on request: {list}.</source>
      <translation>Auf Wunsch ausgeschlossen: {list}.</translation>
    </message>
    <message>
      <location filename="../formats/survey/face_columns.py" />
      <source>It does not agree with face one. Check both readings and the angle unit.</source>
      <translation>Der Wert passt nicht zu Lage I. Prüfen Sie beide Ablesungen und die Winkeleinheit.</translation>
    </message>
    <message>
      <location filename="../formats/survey/face_columns.py" />
      <source>“{first}” and “{second}” were averaged as the two faces of one reading.</source>
      <translation>„{first}“ und „{second}“ wurden als die beiden Fernrohrlagen einer Messung gemittelt.</translation>
    </message>
    <message>
      <location filename="../formats/survey/face_columns.py" />
      <source>Directions in face two were turned by half a circle, as the face column says.</source>
      <translation>Richtungen in Lage II wurden gemäß der Spalte face um einen Halbkreis gedreht.</translation>
    </message>
    <message>
      <location filename="../formats/survey/likely_mistakes.py" />
      <source>{table}: “{header}” was not read as a distance, because length means that of a levelling line. If it is one, choose it as the field for distance.</source>
      <translation>{table}: „{header}“ wurde nicht als Strecke gelesen, weil length die Länge eines Nivellementswegs bedeutet. Ist es eine Strecke, wählen Sie die Spalte als Feld für distance.</translation>
    </message>
    <message>
      <location filename="../formats/survey/likely_mistakes.py" />
      <source>{table}: these columns hold numbers but were not read: {headers}. To use one, rename it or choose it in the advanced parameters.</source>
      <translation>{table}: Diese Spalten enthalten Zahlen, wurden aber nicht gelesen: {headers}. Um eine zu verwenden, benennen Sie sie um oder wählen Sie sie in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../formats/survey/likely_mistakes.py" />
      <source>{table}: columns not read: {list}.</source>
      <translation>{table}: Nicht gelesene Spalten: {list}.</translation>
    </message>
    <message>
      <location filename="../formats/survey/likely_mistakes.py" />
      <source>{table}: “{header}” looks like roles but was not read, so every point with a position is fixed. To use it, choose it as the field for role.</source>
      <translation>{table}: „{header}“ scheint Rollen zu enthalten, wurde aber nicht gelesen; jeder Punkt mit Koordinaten ist daher Festpunkt. Um die Spalte zu verwenden, wählen Sie sie als Feld für role.</translation>
    </message>
    <message>
      <location filename="../formats/survey/likely_mistakes.py" />
      <source>These points coincide: {pairs}. If they are one point, list them in SAME_POINTS; otherwise correct their coordinates.</source>
      <translation>Diese Punkte fallen zusammen: {pairs}. Ist es derselbe Punkt, nennen Sie sie in SAME_POINTS; andernfalls berichtigen Sie ihre Koordinaten.</translation>
    </message>
    <message>
      <location filename="../formats/survey/likely_mistakes.py" />
      <source>Most zenith angles point steeply up or down. If they are counted from the horizon, convert them: zenith angle = 90° − vertical angle.</source>
      <translation>Die meisten Zenitwinkel weisen steil nach oben oder unten. Zählen sie ab dem Horizont, rechnen Sie sie um: Zenitwinkel = 90° (100 gon) − Höhenwinkel.</translation>
    </message>
    <message>
      <location filename="../formats/survey/likely_mistakes.py" />
      <source>These rows have no instrument height, although others of their setup do; zero was used: {rows}.</source>
      <translation>Diese Zeilen haben keine Instrumentenhöhe, andere ihrer Aufstellung aber schon; verwendet wurde null: {rows}.</translation>
    </message>
    <message>
      <location filename="../formats/survey/names.py" />
      <source>The field holds numbers, so this name is ambiguous: it could be any of {names}. Make the field text, or choose the file itself instead of the layer.</source>
      <translation>Das Feld enthält Zahlen; dieser Name ist daher mehrdeutig: Infrage kommen {names}. Machen Sie das Feld zu einem Textfeld, oder wählen Sie statt des Layers die Datei selbst.</translation>
    </message>
    <message>
      <location filename="../formats/survey/names.py" />
      <source>The name holds a line break or a control character. Check the cell and its quotes.</source>
      <translation>Der Name enthält einen Zeilenumbruch oder ein Steuerzeichen. Prüfen Sie die Zelle und ihre Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../formats/survey/names.py" />
      <source>A spreadsheet's formula has failed. Enter the name.</source>
      <translation>Eine Formel der Tabellenkalkulation ist fehlgeschlagen. Geben Sie den Namen ein.</translation>
    </message>
    <message>
      <location filename="../formats/survey/names.py" />
      <source>{table}: the field {column} holds numbers, not text. Each was matched to the only name with that value: {list}.</source>
      <translation>{table}: Das Feld {column} enthält Zahlen statt Text. Jede wurde dem einzigen Namen mit diesem Wert zugeordnet: {list}.</translation>
    </message>
    <message>
      <location filename="../formats/survey/names.py" />
      <source>{table}: the field {column} holds numbers, not text, so names such as 1.1 and 1.10 cannot be told apart. If you have such names, make the field text.</source>
      <translation>{table}: Das Feld {column} enthält Zahlen statt Text; Namen wie 1.1 und 1.10 sind daher nicht zu unterscheiden. Haben Sie solche Namen, machen Sie das Feld zu einem Textfeld.</translation>
    </message>
    <message>
      <location filename="../formats/survey/names.py" />
      <source>These names were taken for different points, but look alike: {pairs}. If they are one point, correct the spelling or list them in SAME_POINTS.</source>
      <translation>Diese Namen wurden als verschiedene Punkte behandelt, sehen sich aber ähnlich: {pairs}. Ist es derselbe Punkt, berichtigen Sie die Schreibweise oder nennen Sie sie in SAME_POINTS.</translation>
    </message>
    <message>
      <location filename="../formats/survey/point_rows.py" />
      <source>This is no role. Write fixed, new, weighted or datum.</source>
      <translation>Das ist keine Rolle. Schreiben Sie fixed, new, weighted oder datum.</translation>
    </message>
    <message>
      <location filename="../formats/survey/point_rows.py" />
      <source>{table} holds latitudes and longitudes. Add it as a layer, reproject it to a projected CRS and use the result.</source>
      <translation>{table} enthält geographische Breiten und Längen. Fügen Sie die Tabelle als Layer hinzu, reprojizieren Sie ihn in ein projiziertes KBS und verwenden Sie das Ergebnis.</translation>
    </message>
    <message>
      <location filename="../formats/survey/point_rows.py" />
      <source>The point has no coordinates. Enter them, or make it a new point.</source>
      <translation>Der Punkt hat keine Koordinaten. Geben Sie sie ein, oder machen Sie ihn zum Neupunkt.</translation>
    </message>
    <message>
      <location filename="../formats/survey/point_rows.py" />
      <source>The point has no height. Enter it, or make the height new.</source>
      <translation>Der Punkt hat keine Höhe. Geben Sie sie ein, oder geben Sie der Höhe die Rolle „new“.</translation>
    </message>
    <message>
      <location filename="../formats/survey/point_rows.py" />
      <source>Points without a role are fixed, and their standard deviations are not used. To use them, give the points the role weighted.</source>
      <translation>Punkte ohne Rolle sind Festpunkte; ihre Standardabweichungen werden nicht verwendet. Um sie zu verwenden, geben Sie den Punkten die Rolle „weighted“.</translation>
    </message>
    <message>
      <location filename="../formats/survey/point_rows.py" />
      <source>A weighted point needs a standard deviation above zero. Enter one, or make it fixed.</source>
      <translation>Ein gewichteter Punkt braucht eine Standardabweichung größer als null. Geben Sie eine ein, oder machen Sie ihn zum Festpunkt.</translation>
    </message>
    <message>
      <location filename="../formats/survey/point_rows.py" />
      <source>One coordinate is missing. Enter both or neither.</source>
      <translation>Eine Koordinate fehlt. Geben Sie beide oder keine ein.</translation>
    </message>
    <message>
      <location filename="../formats/survey/point_rows.py" />
      <source>The coordinate columns differ from the geometry. The geometry was used.</source>
      <translation>Die Koordinatenspalten weichen von der Geometrie ab. Verwendet wurde die Geometrie.</translation>
    </message>
    <message>
      <location filename="../formats/survey/quantities.py" />
      <source>Write m, ft or usft.</source>
      <translation>Schreiben Sie m, ft oder usft.</translation>
    </message>
    <message>
      <location filename="../formats/survey/quantities.py" />
      <source>Write deg, gon or dms.</source>
      <translation>Schreiben Sie deg, gon oder dms.</translation>
    </message>
    <message>
      <location filename="../formats/survey/quantities.py" />
      <source>Its unit contradicts the row's dist_unit. Correct one of them.</source>
      <translation>Die Einheit des Wertes widerspricht der dist_unit der Zeile. Berichtigen Sie eine von beiden.</translation>
    </message>
    <message>
      <location filename="../formats/survey/quantities.py" />
      <source>This is not a number in a known unit.</source>
      <translation>Das ist keine Zahl in einer bekannten Einheit.</translation>
    </message>
    <message>
      <location filename="../formats/survey/quantities.py" />
      <source>{table}: “{unit}” in the header “{header}” does not settle its unit. The column was read in the unit of the parameters.</source>
      <translation>{table}: „{unit}“ in der Überschrift „{header}“ legt die Einheit nicht eindeutig fest. Die Spalte wurde in der Einheit der Parameter gelesen.</translation>
    </message>
    <message>
      <location filename="../formats/survey/quantities.py" />
      <source>The header's unit contradicts the row's angle_unit. Correct one of them.</source>
      <translation>Die Einheit der Überschrift widerspricht der angle_unit der Zeile. Berichtigen Sie eine von beiden.</translation>
    </message>
    <message>
      <location filename="../formats/survey/same.py" />
      <source>{other} is the same point as {best}.</source>
      <translation>{other} ist derselbe Punkt wie {best}.</translation>
    </message>
    <message>
      <location filename="../formats/survey/same.py" />
      <source>The given coordinates of {other} are {apart} m from those of {best} and were not used.</source>
      <translation>Die gegebenen Koordinaten von {other} liegen {apart} m neben denen von {best} und wurden nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../formats/survey/same.py" />
      <source>SAME_POINTS: “{entry}” is no pair. Write it like 1093=104, A2=A.</source>
      <translation>SAME_POINTS: „{entry}“ ist kein Paar. Schreiben Sie es wie 1093=104, A2=A.</translation>
    </message>
    <message>
      <location filename="../formats/survey/same.py" />
      <source>SAME_POINTS: there is no point {names}. Check the spelling.</source>
      <translation>SAME_POINTS: Es gibt keinen Punkt {names}. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
      <location filename="../formats/survey/setups.py" />
      <source>Rows without a station took that of the row above.</source>
      <translation>Zeilen ohne Standpunkt haben den der Zeile darüber übernommen.</translation>
    </message>
    <message>
      <location filename="../formats/survey/setups.py" />
      <source>{table}: each station name begins a setup, which the rows without a station continue.</source>
      <translation>{table}: Jeder Standpunktname beginnt eine Aufstellung, die von den Zeilen ohne Standpunkt fortgesetzt wird.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>The point's name is missing. Enter it.</source>
      <translation>Der Punktname fehlt. Geben Sie ihn ein.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>{table}: lines without names run from the station at their first vertex to the target at their last. Lines matched: {count}.</source>
      <translation>{table}: Linien ohne Punktnamen verlaufen vom Standpunkt am ersten Stützpunkt zum Zielpunkt am letzten. Zugeordnete Linien: {count}.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>The line's end is about as near to {first} as to {second}. Snap it to one of them, or enter the name.</source>
      <translation>Das Linienende liegt etwa gleich nah an {first} und {second}. Rasten Sie es auf einem der Punkte ein, oder geben Sie den Namen ein.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>The line's end meets no point; the nearest, {name}, is {gap} m away. Snap it, enter the name, or raise MATCH_TOLERANCE.</source>
      <translation>Das Linienende trifft keinen Punkt; der nächste, {name}, ist {gap} m entfernt. Rasten Sie es ein, geben Sie den Namen ein, oder erhöhen Sie MATCH_TOLERANCE.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>The line's end meets no point. Snap it to one, or enter the name.</source>
      <translation>Das Linienende trifft keinen Punkt. Rasten Sie es auf einem Punkt ein, oder geben Sie den Namen ein.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>An angle needs a backsight. Enter it; if the values are circle readings, name the column direction.</source>
      <translation>Ein Winkel braucht einen Rückblick. Geben Sie ihn ein; sind die Werte Kreisablesungen, nennen Sie die Spalte direction.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>A station cannot sight itself. Correct one of the names.</source>
      <translation>Ein Standpunkt kann sich nicht selbst anzielen. Berichtigen Sie einen der Namen.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>The backsight is also the target. Correct one of the names.</source>
      <translation>Der Rückblick ist zugleich der Zielpunkt. Berichtigen Sie einen der Namen.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>The points {first} and {second} coincide, so there is no sight between them. Correct their coordinates, or remove those of a new point.</source>
      <translation>Die Punkte {first} und {second} fallen zusammen; zwischen ihnen gibt es daher keine Visur. Berichtigen Sie ihre Koordinaten, oder entfernen Sie die eines Neupunkts.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>Rows with no observation were skipped.</source>
      <translation>Zeilen ohne Beobachtung wurden übersprungen.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sight_rows.py" />
      <source>These new points lie at 0, 0 or on a point they are sighted with, so their positions were not used as starting values.</source>
      <translation>Diese Neupunkte liegen bei 0, 0 oder auf einem Punkt, mit dem sie durch eine Visur verbunden sind; ihre Koordinaten wurden daher nicht als Näherungswerte verwendet.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sighting_values.py" />
      <source>Write 1 to use the row or 0 to leave it out.</source>
      <translation>Schreiben Sie 1, um die Zeile zu verwenden, oder 0, um sie auszuschließen.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sighting_values.py" />
      <source>{table} has no column of observations, such as direction, angle, azimuth, distance or dh; its columns are: {headers}. Rename them, or choose the fields in the advanced parameters.</source>
      <translation>{table} hat keine Spalte mit Beobachtungen wie direction, angle, azimuth, distance oder dh; vorhandene Spalten: {headers}. Benennen Sie sie um, oder wählen Sie die Felder in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sighting_values.py" />
      <source>A standard deviation must be above zero. Correct it, or empty the cell to use the instrument's.</source>
      <translation>Eine Standardabweichung muss größer als null sein. Berichtigen Sie sie, oder leeren Sie die Zelle, um die des Instruments zu verwenden.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sighting_values.py" />
      <source>A distance must be above zero. Correct it or empty the cell.</source>
      <translation>Eine Strecke muss größer als null sein. Berichtigen Sie sie oder leeren Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sighting_values.py" />
      <source>A zenith angle is counted from straight up and cannot be negative.</source>
      <translation>Ein Zenitwinkel zählt ab dem Zenit und kann nicht negativ sein.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sighting_values.py" />
      <source>Values of {column} exceed a full circle. If they are gon, set the angle unit.</source>
      <translation>Werte von {column} überschreiten den Vollkreis. Sind es Gon, setzen Sie die Winkeleinheit.</translation>
    </message>
    <message>
      <location filename="../formats/survey/sighting_values.py" />
      <source>List kinds from these: {kinds}.</source>
      <translation>Nennen Sie Arten aus dieser Liste: {kinds}.</translation>
    </message>
    <message>
      <location filename="../formats/survey/tables.py" />
      <source>{table} has no observations. Check that it is the right table, and any filter or selection on it.</source>
      <translation>{table} enthält keine Beobachtungen. Prüfen Sie, ob es die richtige Tabelle ist und ob ein Filter oder eine Auswahl wirkt.</translation>
    </message>
    <message>
      <location filename="../formats/survey/tables.py" />
      <source>{table} states that its angles are in {unit}. That replaces ANGLE_UNIT, also for the results; angular standard deviations are in {small}.</source>
      <translation>Die Tabelle „{table}“ gibt als Winkeleinheit {unit} an. Das ersetzt ANGLE_UNIT, auch für die Ergebnisse; Standardabweichungen von Winkeln gelten in {small}.</translation>
    </message>
    <message>
      <location filename="../formats/survey/tables.py" />
      <source>Units, where a table states no other: angles in {angle}, distances in {distance}, coordinates and heights in {coordinates}.</source>
      <translation>Einheiten, soweit eine Tabelle keine anderen angibt: Winkel in {angle}, Strecken in {distance}, Koordinaten und Höhen in {coordinates}.</translation>
    </message>
    <message>
      <location filename="../formats/tables/column_choices.py" />
      <source>{table} has no column “{header}”, which was chosen for {column}. Its columns are: {headers}.</source>
      <translation>{table} hat keine Spalte „{header}“, die für {column} gewählt wurde. Vorhandene Spalten: {headers}.</translation>
    </message>
    <message>
      <location filename="../formats/tables/column_choices.py" />
      <source>{table}: columns read as {list}.</source>
      <translation>{table}: Spalten gelesen als {list}.</translation>
    </message>
    <message>
      <location filename="../formats/tables/column_choices.py" />
      <source>{table}: both “{first}” and “{second}” mean {column}. Rename one, or choose the field in the advanced parameters.</source>
      <translation>{table}: Sowohl „{first}“ als auch „{second}“ bedeuten {column}. Benennen Sie eine Spalte um, oder wählen Sie das Feld in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../formats/tables/column_choices.py" />
      <source>{table}: “{first}” was read as {column} and “{second}” was not. To change that, choose the field in the advanced parameters.</source>
      <translation>{table}: „{first}“ wurde als {column} gelesen, „{second}“ nicht. Um das zu ändern, wählen Sie das Feld in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../formats/tables/column_choices.py" />
      <source>{table}: X was read as north and Y as east. If X is east, change “Columns called X and Y” (XY_READING).</source>
      <translation>{table}: X wurde als Hochwert und Y als Rechtswert gelesen. Ist X der Rechtswert, ändern Sie „Spalten namens X und Y“ (XY_READING).</translation>
    </message>
    <message>
      <location filename="../formats/tables/column_choices.py" />
      <source>{table}: X was read as east and Y as north. If X is north, change “Columns called X and Y” (XY_READING).</source>
      <translation>{table}: X wurde als Rechtswert und Y als Hochwert gelesen. Ist X der Hochwert, ändern Sie „Spalten namens X und Y“ (XY_READING).</translation>
    </message>
    <message>
      <location filename="../formats/tables/column_choices.py" />
      <source>{table}: “{header}” was read as the horizontal distance. If it is the slope distance, choose it as the field for slope_dist.</source>
      <translation>{table}: „{header}“ wurde als Horizontalstrecke gelesen. Ist es die Schrägstrecke, wählen Sie die Spalte als Feld für slope_dist.</translation>
    </message>
    <message>
      <location filename="../formats/tables/column_choices.py" />
      <source>{table}: “{header}” was read as a height difference. If it is the horizontal distance, choose it as the field for distance.</source>
      <translation>{table}: „{header}“ wurde als Höhenunterschied gelesen. Ist es die Horizontalstrecke, wählen Sie die Spalte als Feld für distance.</translation>
    </message>
    <message>
      <location filename="../formats/tables/delimited.py" />
      <source>{table}, row {row}: the file ends in the middle of the row “{text}”. Copy the file again; if the row is complete, end it with a line break.</source>
      <translation>{table}, Zeile {row}: Die Datei endet mitten in der Zeile „{text}“. Kopieren Sie die Datei erneut; ist die Zeile vollständig, schließen Sie sie mit einem Zeilenumbruch ab.</translation>
    </message>
    <message>
      <location filename="../formats/tables/delimited.py" />
      <source>{table}, row {row}: a quote in “{text}” is never closed. Close or remove it; inside quotes, the mark for seconds must be doubled.</source>
      <translation>{table}, Zeile {row}: Ein Anführungszeichen in „{text}“ wird nicht geschlossen. Schließen oder entfernen Sie es; innerhalb von Anführungszeichen muss das Sekundenzeichen verdoppelt werden.</translation>
    </message>
    <message>
      <location filename="../formats/tables/geometries.py" />
      <source>{table}: these rows hold more than one point: {rows}. Run “Multipart to singleparts” and name each point.</source>
      <translation>{table}: Diese Zeilen enthalten mehr als einen Punkt: {rows}. Führen Sie „Mehr- zu einteilig“ aus und benennen Sie jeden Punkt.</translation>
    </message>
    <message>
      <location filename="../formats/tables/geometries.py" />
      <source>{table}: these lines have more than two vertices; each is one sight, between its ends: {rows}. For a sight on every segment, run “Explode lines” first.</source>
      <translation>{table}: Diese Linien haben mehr als zwei Stützpunkte; jede ist eine Visur zwischen ihren Enden: {rows}. Für eine Visur je Segment führen Sie zuerst „Linien sprengen“ aus.</translation>
    </message>
    <message>
      <location filename="../formats/tables/header.py" />
      <source>The column order “{order}” is not valid. Use P (point), N (north), E (east), Z (height), D (description) and - (skip), as in PNEZD or PENZD.</source>
      <translation>Die Spaltenreihenfolge „{order}“ ist ungültig. Verwenden Sie P (Punkt), N (Hochwert), E (Rechtswert), Z (Höhe), D (Beschreibung) und - (überspringen), wie in PNEZD oder PENZD.</translation>
    </message>
    <message>
      <location filename="../formats/tables/header.py" />
      <source>{table} is empty. Choose another file.</source>
      <translation>{table} ist leer. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../formats/tables/header.py" />
      <source>{table}: no header was recognised; row {row} reads “{text}”. Name the columns like “{example}”, or choose the fields or the column order in the advanced parameters.</source>
      <translation>{table}: Es wurde keine Kopfzeile erkannt; Zeile {row} lautet „{text}“. Benennen Sie die Spalten wie „{example}“, oder wählen Sie die Felder oder die Spaltenreihenfolge in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../formats/tables/header.py" />
      <source>{table}: row {row} was skipped as a total.</source>
      <translation>{table}: Zeile {row} wurde als Summenzeile übersprungen.</translation>
    </message>
    <message>
      <location filename="../formats/tables/header.py" />
      <source>{table}: rows skipped as titles, comments or repeated headers: {rows}.</source>
      <translation>{table}: Als Titel, Kommentare oder wiederholte Kopfzeilen übersprungene Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../formats/tables/header.py" />
      <source>{table} has no header and was read in the order {order} ({columns}). For another, such as PENZD, set “Column order” (COLUMN_ORDER).</source>
      <translation>{table} hat keine Kopfzeile und wurde in der Reihenfolge {order} ({columns}) gelesen. Für eine andere, etwa PENZD, setzen Sie „Spaltenreihenfolge“ (COLUMN_ORDER).</translation>
    </message>
    <message>
      <location filename="../formats/tables/header.py" />
      <source>{table}, row {row}: “{text}” does not have the table's separator. Correct the row, or begin it with # if it is a remark.</source>
      <translation>{table}, Zeile {row}: „{text}“ enthält das Trennzeichen der Tabelle nicht. Berichtigen Sie die Zeile, oder beginnen Sie sie mit #, wenn sie eine Bemerkung ist.</translation>
    </message>
    <message>
      <location filename="../formats/tables/header.py" />
      <source>{table}, row {row} has {count} cells, but there are {width} columns: “{text}”. Put quotes around a value that holds the separator, such as a decimal comma.</source>
      <translation>{table}, Zeile {row} hat {count} Zellen, es gibt aber {width} Spalten: „{text}“. Setzen Sie einen Wert, der das Trennzeichen enthält, etwa ein Dezimalkomma, in Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../formats/tables/spaced.py" />
      <source>{table}, row {row}: a cell is missing, and “{text}” would be the target. Write - in the empty cell.</source>
      <translation>{table}, Zeile {row}: Eine Zelle fehlt, und „{text}“ wäre der Zielpunkt. Schreiben Sie - in die leere Zelle.</translation>
    </message>
    <message>
      <location filename="../formats/tables/spaced.py" />
      <source>{table}: these rows have fewer cells than the header, and their last columns were taken to be empty: {rows}. If another cell is empty, write - in it.</source>
      <translation>{table}: Diese Zeilen haben weniger Zellen als die Kopfzeile; ihre letzten Spalten wurden als leer angenommen: {rows}. Ist eine andere Zelle leer, schreiben Sie - hinein.</translation>
    </message>
    <message>
      <location filename="../formats/tables/split_angles.py" />
      <source>{table}: “{header}” and the columns beside it were read as the degrees, minutes and seconds of “{name}”.</source>
      <translation>{table}: „{header}“ und die Spalten daneben wurden als Grad, Minuten und Sekunden von „{name}“ gelesen.</translation>
    </message>
    <message>
      <location filename="../formats/text/angle_text.py" />
      <source>Read as packed DDD.MMSS, it has 60 or more minutes or seconds. Correct it, or set the angle unit to decimal degrees or gon.</source>
      <translation>Als gepacktes DDD.MMSS gelesen hat der Wert 60 oder mehr Minuten oder Sekunden. Berichtigen Sie ihn, oder stellen Sie die Winkeleinheit auf Dezimalgrad oder Gon.</translation>
    </message>
    <message>
      <location filename="../formats/text/angle_text.py" />
      <source>“grad” means gon in English and degrees in German. Write g or °.</source>
      <translation>„grad“ bedeutet im Englischen Gon und im Deutschen Altgrad. Schreiben Sie g oder °.</translation>
    </message>
    <message>
      <location filename="../formats/text/angle_text.py" />
      <source>Only the last part of an angle may have decimals.</source>
      <translation>Nur der letzte Teil eines Winkels darf Nachkommastellen haben.</translation>
    </message>
    <message>
      <location filename="../formats/text/angle_text.py" />
      <source>Minutes and seconds must be below {limit}.</source>
      <translation>Minuten und Sekunden müssen kleiner als {limit} sein.</translation>
    </message>
    <message>
      <location filename="../formats/text/angle_text.py" />
      <source>O means east in German and west in French and Spanish. Write E or W.</source>
      <translation>O bedeutet im Deutschen Ost, im Französischen und Spanischen West. Schreiben Sie E oder W.</translation>
    </message>
    <message>
      <location filename="../formats/text/angle_text.py" />
      <source>A quadrant bearing cannot exceed 90°.</source>
      <translation>Ein Quadrantenwinkel kann 90° nicht überschreiten.</translation>
    </message>
    <message>
      <location filename="../formats/text/angle_text.py" />
      <source>This is not an angle. Write it like 12.5824, 12°34'56", 12-34-56 or N 45°30' W.</source>
      <translation>Das ist kein Winkel. Schreiben Sie ihn wie 12.5824, 12°34'56", 12-34-56 oder N 45°30' W.</translation>
    </message>
    <message>
      <location filename="../formats/text/safe_file.py" />
      <source>{path} cannot be written, because there is no room for it ({reason}). Free some space on the disk, or choose another folder.</source>
      <translation>{path} lässt sich nicht schreiben, weil der Platz nicht reicht ({reason}). Geben Sie Speicherplatz frei, oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
      <location filename="../formats/text/safe_file.py" />
      <source>{path} cannot be written ({reason}). The file or its folder is read-only, or the file is open in QGIS or in another program. Close it there, or choose another file.</source>
      <translation>{path} lässt sich nicht schreiben ({reason}). Die Datei oder ihr Ordner ist schreibgeschützt, oder die Datei ist in QGIS oder einem anderen Programm geöffnet. Schließen Sie sie dort, oder wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../formats/text/safe_file.py" />
      <source>{path} cannot be written: {reason}. Choose another file.</source>
      <translation>{path} lässt sich nicht schreiben: {reason}. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../formats/text/safe_file.py" />
      <source>The earlier {path} could not be put back. It is in {folder}.</source>
      <translation>Die frühere Datei {path} ließ sich nicht zurücklegen. Sie liegt in {folder}.</translation>
    </message>
    <message>
      <location filename="../formats/text/safe_file.py" />
      <source>it is a folder or a device, not a file</source>
      <translation>Das ist ein Ordner oder ein Gerät, keine Datei</translation>
    </message>
    <message>
      <location filename="../formats/text/text_file.py" />
      <source>{file} is not a file. Choose a file.</source>
      <translation>{file} ist keine Datei. Wählen Sie eine Datei.</translation>
    </message>
    <message>
      <location filename="../formats/text/text_file.py" />
      <source>{file} has {size} MB; the limit is {limit} MB. Split the file.</source>
      <translation>{file} ist {size} MB groß; die Grenze liegt bei {limit} MB. Teilen Sie die Datei auf.</translation>
    </message>
    <message>
      <location filename="../formats/text/text_file.py" />
      <source>{file} cannot be opened: {cause}.</source>
      <translation>{file} lässt sich nicht öffnen: {cause}.</translation>
    </message>
    <message>
      <location filename="../formats/text/text_file.py" />
      <source>{file} is not UTF-8 and was read as {encoding}; line {line} then reads “{text}”. If that is wrong, set the encoding.</source>
      <translation>{file} ist nicht in UTF-8 kodiert und wurde als {encoding} gelesen; Zeile {line} lautet dann „{text}“. Ist das falsch, setzen Sie die Kodierung.</translation>
    </message>
    <message>
      <location filename="../formats/text/text_file.py" />
      <source>{file}, line {line}: the text is not valid {encoding}. The file is cut short or has another encoding; set the right one.</source>
      <translation>{file}, Zeile {line}: Der Text ist kein gültiges {encoding}. Die Datei ist abgeschnitten oder anders kodiert; setzen Sie die richtige Kodierung.</translation>
    </message>
    <message>
      <location filename="../formats/text/text_file.py" />
      <source>{file}: the encoding “{encoding}” is not known. Use a name such as utf-8 or cp1250.</source>
      <translation>{file}: Die Kodierung „{encoding}“ ist unbekannt. Verwenden Sie einen Namen wie utf-8 oder cp1250.</translation>
    </message>
    <message>
      <location filename="../formats/text/text_file.py" />
      <source>{file}, line {line}: this is binary data, not text. Export the data as text.</source>
      <translation>{file}, Zeile {line}: Das sind Binärdaten, kein Text. Exportieren Sie die Daten als Text.</translation>
    </message>
    <message>
      <location filename="../formats/text/text_file.py" />
      <source>{file}, line {line}: the line is longer than the limit of {limit} characters. Check that this is the right file.</source>
      <translation>{file}, Zeile {line}: Die Zeile ist länger als die zulässigen {limit} Zeichen. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
      <location filename="../formats/text/text_numbers.py" />
      <source>The mark may be a decimal mark or a thousands separator. Set “Decimal mark” (DECIMAL_MARK).</source>
      <translation>Das Zeichen kann ein Dezimal- oder ein Tausendertrennzeichen sein. Setzen Sie „Dezimaltrennzeichen“ (DECIMAL_MARK).</translation>
    </message>
    <message>
      <location filename="../formats/text/text_numbers.py" />
      <source>This is not a number. Correct it or empty the cell.</source>
      <translation>Das ist keine Zahl. Berichtigen Sie den Wert oder leeren Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../formats/text/xml_file.py" />
      <source>{file}, line {line}: the XML is damaged or cut short ({cause}). Correct that line, or export the file again.</source>
      <translation>{file}, Zeile {line}: Das XML ist beschädigt oder abgeschnitten ({cause}). Berichtigen Sie diese Zeile, oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <location filename="../formats/text/xml_file.py" />
      <source>{file}, line {line}: elements are nested more than {limit} deep. This is not a survey file.</source>
      <translation>{file}, Zeile {line}: Elemente sind mehr als {limit} Ebenen tief verschachtelt. Das ist keine Vermessungsdatei.</translation>
    </message>
    <message>
      <location filename="../formats/text/xml_file.py" />
      <source>{file}, line {line}: XML entities such as “{name}” are not accepted. Remove the declaration and write the text out in full.</source>
      <translation>{file}, Zeile {line}: XML-Entitäten wie „{name}“ werden nicht akzeptiert. Entfernen Sie die Deklaration und schreiben Sie den Text aus.</translation>
    </message>
    <message>
      <location filename="../report/adjustment.py" />
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <location filename="../report/adjustment.py" />
      <source>What was done</source>
      <translation>Rechengang</translation>
    </message>
    <message>
      <location filename="../report/adjustment.py" />
      <source>Read the warnings below.</source>
      <translation>Beachten Sie die Warnungen unten.</translation>
    </message>
    <message>
      <location filename="../report/blocks.py" />
      <source>pass</source>
      <translation>bestanden</translation>
    </message>
    <message>
      <location filename="../report/blocks.py" />
      <source>FAIL</source>
      <translation>NICHT BESTANDEN</translation>
    </message>
    <message>
      <location filename="../report/blocks.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../report/blocks.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../report/blocks.py" />
      <source>Only the worst {count} of {total} rows are listed here, worst first.</source>
      <translation>Hier sind nur die schlechtesten {count} von {total} Zeilen aufgeführt, die schlechteste zuerst.</translation>
    </message>
    <message>
      <location filename="../report/determination.py" />
      <source>Geometry and checks</source>
      <translation>Geometrie und Kontrollen</translation>
    </message>
    <message>
      <location filename="../report/determination.py" />
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <location filename="../report/determination.py" />
      <source>Best cutting angle</source>
      <translation>Bester Schnittwinkel</translation>
    </message>
    <message>
      <location filename="../report/determination.py" />
      <source>Height misclosure</source>
      <translation>Höhenabschlussfehler</translation>
    </message>
    <message>
      <location filename="../report/determination.py" />
      <source>The nearer to a right angle its rays or circles cut, the better a point is fixed. A height misclosure is the range of the heights that the single sights give it.</source>
      <translation>Ein Punkt ist umso besser bestimmt, je näher am rechten Winkel sich seine Strahlen oder Kreise schneiden. Der Höhenabschlussfehler ist die Spannweite der Höhen, die sich aus den einzelnen Visuren ergeben.</translation>
    </message>
    <message>
      <location filename="../report/determination.py" />
      <source>First station</source>
      <translation>Erster Standpunkt</translation>
    </message>
    <message>
      <location filename="../report/determination.py" />
      <source>Second station</source>
      <translation>Zweiter Standpunkt</translation>
    </message>
    <message>
      <location filename="../report/determination.py" />
      <source>Cutting angle</source>
      <translation>Schnittwinkel</translation>
    </message>
    <message>
      <location filename="../report/determination.py" />
      <source>Distance from the adjusted point</source>
      <translation>Abstand vom ausgeglichenen Punkt</translation>
    </message>
    <message>
      <location filename="../report/determination.py" />
      <source>Each ray cut with the next (Lips)</source>
      <translation>Schnitt jedes Strahls mit dem nächsten (Lips)</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Observed coordinates and vectors are listed towards east and north, although the axes of the coordinate system point another way.</source>
      <translation>Beobachtete Koordinaten und Vektoren sind nach Osten und Norden aufgeführt, obwohl die Achsen des Koordinatensystems anders gerichtet sind.</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Planned observations</source>
      <translation>Geplante Beobachtungen</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Observations</source>
      <translation>Beobachtungen</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Each correction is added to the observation.</source>
      <translation>Jede Korrektion wird zur Beobachtung addiert.</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Observed</source>
      <translation>Beobachtet</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Corrections</source>
      <translation>Korrektionen</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Row</source>
      <translation>Zeile</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Station</source>
      <translation>Standpunkt</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Backsight</source>
      <translation>Rückblick</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Target</source>
      <translation>Zielpunkt</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Adjusted</source>
      <translation>Ausgeglichen</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Offset</source>
      <translation>Ablage</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>sd</source>
      <translation>σ</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>MDB</source>
      <translation>MDB</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Effect</source>
      <translation>Einfluss</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>sd: stated standard deviation. r: redundancy number, from 0 (unchecked) to 1. MDB: the smallest error that the test would find. Effect: how far such an error moves the points.</source>
      <translation>σ: angesetzte Standardabweichung. r: Redundanzanteil, von 0 (unkontrolliert) bis 1. MDB: der kleinste Fehler, den der Test aufdecken würde. Einfluss: wie weit ein solcher Fehler die Punkte verschiebt.</translation>
    </message>
    <message>
      <location filename="../report/observation_tables.py" />
      <source>v: residual, adjusted − observed. Offset: the residual as a length. w, τ: the residual divided by its own standard deviation, a priori (Baarda) and a posteriori (Pope).</source>
      <translation>v: Verbesserung, ausgeglichen − beobachtet. Ablage: die Verbesserung als Länge. w, τ: die Verbesserung geteilt durch ihre eigene Standardabweichung, a priori (Baarda) und a posteriori (Pope).</translation>
    </message>
    <message>
      <location filename="../report/page.py" />
      <source>en</source>
      <translation>de</translation>
    </message>
    <message>
      <location filename="../report/page.py" />
      <source>Input</source>
      <translation>Eingabe</translation>
    </message>
    <message>
      <location filename="../report/page.py" />
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../report/page.py" />
      <source>Left at their defaults</source>
      <translation>Auf der Vorgabe belassen</translation>
    </message>
    <message>
      <location filename="../report/page.py" />
      <source>Command</source>
      <translation>Befehl</translation>
    </message>
    <message>
      <location filename="../report/page.py" />
      <source>Versions</source>
      <translation>Versionen</translation>
    </message>
    <message>
      <location filename="../report/page.py" />
      <source>To repeat this run</source>
      <translation>Angaben zur Wiederholung der Berechnung</translation>
    </message>
    <message>
      <location filename="../report/page.py" />
      <source>Computed by</source>
      <translation>Berechnet von</translation>
    </message>
    <message>
      <location filename="../report/page.py" />
      <source>Checked by</source>
      <translation>Geprüft von</translation>
    </message>
    <message>
      <location filename="../report/page.py" />
      <source>Place and date</source>
      <translation>Ort und Datum</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>fixed</source>
      <translation>fest</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>new</source>
      <translation>neu</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>weighted</source>
      <translation>gewichtet</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>datum</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>East</source>
      <translation>Rechtswert</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>North</source>
      <translation>Hochwert</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>West</source>
      <translation>Westwert</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>South</source>
      <translation>Südwert</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>sd {axis}</source>
      <translation>σ {axis}</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>A height without a standard deviation was not adjusted.</source>
      <translation>Eine Höhe ohne Standardabweichung wurde nicht ausgeglichen.</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>Coordinates</source>
      <translation>Koordinaten</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>Pairs asked for</source>
      <translation>Angeforderte Punktpaare</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>Observed pairs</source>
      <translation>Beobachtete Punktpaare</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>undetermined</source>
      <translation>nicht bestimmt</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>{plan}, height {height}</source>
      <translation>{plan}, Höhe {height}</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>sd: standard deviation. a, b: semi-axes of the standard ellipse. θ: azimuth of a. A, B: semi-axes of the {confidence} confidence ellipse.</source>
      <translation>σ: Standardabweichung. a, b: Halbachsen der Standardellipse. θ: Richtungswinkel von a. A, B: Halbachsen der Konfidenzellipse ({confidence}).</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>Datum points: adjusted − given</source>
      <translation>Datumspunkte: ausgeglichen − gegeben</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>To</source>
      <translation>Nach</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>Grid distance</source>
      <translation>Gitterstrecke</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>Azimuth</source>
      <translation>Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../report/point_tables.py" />
      <source>Height difference</source>
      <translation>Höhenunterschied</translation>
    </message>
    <message>
      <location filename="../report/proposal_table.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../report/proposal_table.py" />
      <source>What to measure</source>
      <translation>Zu messen</translation>
    </message>
    <message>
      <location filename="../report/proposal_table.py" />
      <source>Gain</source>
      <translation>Gewinn</translation>
    </message>
    <message>
      <location filename="../report/proposal_table.py" />
      <source>Worst confidence semi-axis afterwards</source>
      <translation>Größte Konfidenzhalbachse danach</translation>
    </message>
    <message>
      <location filename="../report/proposal_table.py" />
      <source>The gain is the share of the variance beyond the tolerance that a sight removes, given those before it. A proposed direction belongs in one set with its station's others.</source>
      <translation>Der Gewinn ist der Anteil der über die Toleranz hinausgehenden Varianz, den eine Visur nach den vorangehenden beseitigt. Eine vorgeschlagene Richtung gehört mit den übrigen ihres Standpunkts in einen Satz.</translation>
    </message>
    <message>
      <location filename="../report/proposal_table.py" />
      <source>What to measure next</source>
      <translation>Was als Nächstes zu messen ist</translation>
    </message>
    <message>
      <location filename="../report/remeasure.py" />
      <source>Check the mark and the given coordinates of: {points}.</source>
      <translation>Prüfen Sie die Vermarkung und die gegebenen Koordinaten von: {points}.</translation>
    </message>
    <message>
      <location filename="../report/remeasure.py" />
      <source>No single observation stands out. Check the control points, the units, the scale of the distances, and whether the standard deviations are too optimistic.</source>
      <translation>Keine einzelne Beobachtung ist auffällig. Prüfen Sie die Festpunkte, die Einheiten, den Maßstab der Strecken und ob die Standardabweichungen zu optimistisch sind.</translation>
    </message>
    <message>
      <location filename="../report/remeasure.py" />
      <source>Estimated error</source>
      <translation>Geschätzter Fehler</translation>
    </message>
    <message>
      <location filename="../report/remeasure.py" />
      <source>Left out of the adjustment</source>
      <translation>Von der Ausgleichung ausgeschlossen</translation>
    </message>
    <message>
      <location filename="../report/remeasure.py" />
      <source>Observed − adjusted</source>
      <translation>Beobachtet − ausgeglichen</translation>
    </message>
    <message>
      <location filename="../report/remeasure.py" />
      <source>Points that could not be determined</source>
      <translation>Nicht bestimmbare Punkte</translation>
    </message>
    <message>
      <location filename="../report/remeasure.py" />
      <source>What to change</source>
      <translation>Was zu ändern ist</translation>
    </message>
    <message>
      <location filename="../report/remeasure.py" />
      <source>What to re-measure</source>
      <translation>Was nachzumessen ist</translation>
    </message>
    <message>
      <location filename="../report/remeasure.py" />
      <source>Observation</source>
      <translation>Beobachtung</translation>
    </message>
    <message>
      <location filename="../report/remeasure.py" />
      <source>Remark</source>
      <translation>Bemerkung</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Notes</source>
      <translation>Hinweise</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>First row</source>
      <translation>Erste Zeile</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Targets</source>
      <translation>Zielpunkte</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Rounds</source>
      <translation>Sätze</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Collimation error</source>
      <translation>Zielachsfehler</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Index error</source>
      <translation>Höhenindexfehler</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Zenith angle</source>
      <translation>Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Distance</source>
      <translation>Strecke</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Outliers</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Setups without repeated readings are not listed. Collimation and index error are what face one reads too much. Direction, zenith angle and distance give the scatter of one pointing; it leaves out centring and refraction, so a mean is less accurate than it suggests.</source>
      <translation>Aufstellungen ohne Wiederholungsmessungen sind nicht aufgeführt. Zielachs- und Höhenindexfehler geben an, was in Lage I zu viel abgelesen wird. Richtung, Zenitwinkel und Strecke nennen die Streuung einer Einzelmessung; sie enthält weder Zentrierung noch Refraktion, ein Mittel ist also ungenauer, als sie vermuten lässt.</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Setups</source>
      <translation>Aufstellungen</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Outlying pointings</source>
      <translation>Ausreißer unter den Einzelmessungen</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>No pointing lies out.</source>
      <translation>Keine Einzelmessung ist ein Ausreißer.</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Face</source>
      <translation>Fernrohrlage</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Deviation from the mean</source>
      <translation>Abweichung vom Mittel</translation>
    </message>
    <message>
      <location filename="../report/sets.py" />
      <source>Distance from the median, in sds</source>
      <translation>Abstand vom Median, in σ</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Decimal degrees</source>
      <translation>Dezimalgrad</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Degrees, minutes and seconds</source>
      <translation>Grad, Minuten und Sekunden</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>A posteriori (a priori where nothing is redundant)</source>
      <translation>A posteriori (ohne Überbestimmung a priori)</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>A priori</source>
      <translation>A priori</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>{level} for all observations together</source>
      <translation>{level} für alle Beobachtungen zusammen</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>{level} for each observation</source>
      <translation>{level} für jede Beobachtung</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Flagged, and kept in</source>
      <translation>Markiert und beibehalten</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Left out one by one (data snooping)</source>
      <translation>Nacheinander ausgeschlossen (Data Snooping)</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Found by a robust estimator, and left out</source>
      <translation>Mit robustem Schätzer gefunden und ausgeschlossen</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Angles</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Unit of measured lengths</source>
      <translation>Einheit der gemessenen Längen</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Unit of coordinates and heights</source>
      <translation>Einheit der Koordinaten und Höhen</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Settings and units</source>
      <translation>Einstellungen und Einheiten</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Standard deviations</source>
      <translation>Standardabweichungen</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>An observation's own standard deviation replaces these.</source>
      <translation>Die eigene Standardabweichung einer Beobachtung hat Vorrang vor diesen Werten.</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>yes, refraction coefficient {k}</source>
      <translation>ja, Refraktionskoeffizient {k}</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Dimension</source>
      <translation>Dimension</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Reduction</source>
      <translation>Reduktion</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Earth curvature and refraction</source>
      <translation>Erdkrümmung und Refraktion</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Variance for the precision of results</source>
      <translation>Varianz für die Genauigkeit der Ergebnisse</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Confidence</source>
      <translation>Konfidenzniveau</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Chance of a false alarm</source>
      <translation>Irrtumswahrscheinlichkeit</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Chance of finding an error the size of the MDB</source>
      <translation>Wahrscheinlichkeit, einen Fehler der Größe MDB aufzudecken</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Suspect observations</source>
      <translation>Verdächtige Beobachtungen</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Variance components applied</source>
      <translation>Varianzkomponenten angewendet</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Scale estimated</source>
      <translation>Maßstab geschätzt</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Additive constant estimated</source>
      <translation>Additionskonstante geschätzt</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Control checked in a free network</source>
      <translation>Festpunkte im freien Netz geprüft</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Weighting</source>
      <translation>Gewichtung</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Sight length at which these values hold</source>
      <translation>Zielweite, für die diese Werte gelten</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Centring</source>
      <translation>Zentrierung</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Levelling, for one kilometre</source>
      <translation>Nivellement, für einen Kilometer</translation>
    </message>
    <message>
      <location filename="../report/settings_table.py" />
      <source>Observed coordinate or vector component</source>
      <translation>Beobachtete Koordinate oder Vektorkomponente</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>sight</source>
      <translation>Visur</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>new point</source>
      <translation>Neupunkt</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>weighted or datum point</source>
      <translation>gewichteter Punkt oder Datumspunkt</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>fixed point</source>
      <translation>Festpunkt</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>{confidence} confidence ellipses</source>
      <translation>Konfidenzellipsen ({confidence})</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>{confidence} confidence intervals of the heights</source>
      <translation>Konfidenzintervalle der Höhen ({confidence})</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>Names are shown where there is room.</source>
      <translation>Punktnamen stehen dort, wo Platz ist.</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>Where the network is too dense to draw in full, the largest ellipses are shown.</source>
      <translation>Wo das Netz für eine vollständige Darstellung zu dicht ist, werden die größten Ellipsen gezeigt.</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>Points without a position or without observations are not shown.</source>
      <translation>Punkte ohne Koordinaten oder ohne Beobachtungen sind nicht dargestellt.</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>Sketch</source>
      <translation>Netzskizze</translation>
    </message>
    <message>
      <location filename="../report/sketch.py" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Observations used</source>
      <translation>Verwendete Beobachtungen</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Unknowns</source>
      <translation>Unbekannte</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Datum defect</source>
      <translation>Datumsdefekt</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Degrees of freedom</source>
      <translation>Freiheitsgrade</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Iterations</source>
      <translation>Iterationen</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Variance factor of the sds</source>
      <translation>Varianzfaktor der Standardabweichungen</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Confidence ÷ standard ellipse</source>
      <translation>Konfidenzellipse ÷ Standardellipse</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Global test at {confidence}</source>
      <translation>Globaltest bei {confidence}</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Test of each observation</source>
      <translation>Test der einzelnen Beobachtungen</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Scale of the measured lengths</source>
      <translation>Maßstab der gemessenen Längen</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Constant in the measured lengths</source>
      <translation>Additionskonstante der gemessenen Längen</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Measured length = (1 + scale) × true length + constant.</source>
      <translation>Gemessene Länge = (1 + Maßstab) × wahre Länge + Konstante.</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Additional unknowns</source>
      <translation>Zusatzunbekannte</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Statistics and tests</source>
      <translation>Statistik und Tests</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Redundancy</source>
      <translation>Redundanz</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Estimated ÷ stated sd</source>
      <translation>σ geschätzt ÷ angesetzt</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Applied</source>
      <translation>Angewendet</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Above 1, a group is less precise than stated. With a redundancy below about 10 the estimate is rough, and a blunder inflates it.</source>
      <translation>Über 1 ist eine Gruppe ungenauer als angesetzt. Bei einer Redundanz unter etwa 10 ist die Schätzung unsicher, und ein grober Fehler treibt sie in die Höhe.</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Variance components</source>
      <translation>Varianzkomponenten</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>The observations as a free network</source>
      <translation>Die Beobachtungen als freies Netz</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Suspect even without any control:</source>
      <translation>Auch ohne Festpunkte verdächtig:</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>does not fit</source>
      <translation>passt nicht</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Control points: measured − given</source>
      <translation>Festpunkte: gemessen − gegeben</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Check of the control</source>
      <translation>Prüfung der Festpunkte</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>{low} to {high}</source>
      <translation>{low} bis {high}</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>the stated sds are pessimistic</source>
      <translation>die angesetzten Standardabweichungen sind pessimistisch</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Sum of weighted squared residuals [pvv]</source>
      <translation>Gewichtete Verbesserungsquadratsumme [pvv]</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Check: [pvv] from the normal equations</source>
      <translation>Probe: [pvv] aus den Normalgleichungen</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>sigma0 (a posteriori ÷ a priori)</source>
      <translation>Sigma0 (a posteriori ÷ a priori)</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Expected if the stated sds are right</source>
      <translation>Erwartet bei zutreffenden Standardabweichungen</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Confidence interval of the true ratio</source>
      <translation>Konfidenzintervall des wahren Verhältnisses</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Variance of sigma0²</source>
      <translation>Varianz von Sigma0²</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Significance for one observation</source>
      <translation>Signifikanzniveau für eine Beobachtung</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Critical value of w (Baarda)</source>
      <translation>Kritischer Wert von w (Baarda)</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Critical value of τ (Pope)</source>
      <translation>Kritischer Wert von τ (Pope)</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>Shift of w that the MDB stands for (δ₀)</source>
      <translation>Nichtzentralität von w für den MDB (δ₀)</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>sd {size}</source>
      <translation>σ {size}</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>{value}, sd {sd}: significant</source>
      <translation>{value}, σ {sd}: signifikant</translation>
    </message>
    <message>
      <location filename="../report/statistics.py" />
      <source>{value}, sd {sd}: not significant</source>
      <translation>{value}, σ {sd}: nicht signifikant</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>Traverse</source>
      <translation>Polygonzug</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>Pair</source>
      <translation>Punktpaar</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>Tolerances</source>
      <translation>Toleranzen</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>At most {k} × √n, for n angles.</source>
      <translation>Höchstens {k} × √n bei n Winkeln.</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>At most 1:{n} of the length.</source>
      <translation>Höchstens 1:{n} der Zuglänge.</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>At most {limit} of the length.</source>
      <translation>Höchstens {limit} der Zuglänge.</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>The largest semi-axis at {confidence} confidence is at most {limit}.</source>
      <translation>Die größte Halbachse beträgt bei einem Konfidenzniveau von {confidence} höchstens {limit}.</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>The largest semi-axis of one point relative to the other, at {confidence} confidence, is at most {limit} of their distance.</source>
      <translation>Die größte Halbachse eines Punktes relativ zum anderen beträgt bei einem Konfidenzniveau von {confidence} höchstens {limit} ihres Abstands.</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>Allowed</source>
      <translation>Zulässig</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>Achieved</source>
      <translation>Erreicht</translation>
    </message>
    <message>
      <location filename="../report/tolerance_tables.py" />
      <source>Where the survey gives no value, the tolerance is not met.</source>
      <translation>Wo die Vermessung keinen Wert liefert, gilt die Toleranz als nicht eingehalten.</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Method: {method}.</source>
      <translation>Verfahren: {method}.</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Traverse {name}: {shape}, {orientation}, {legs} legs.</source>
      <translation>Polygonzug {name}: {shape}, {orientation}, {legs} Seiten.</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Angular misclosure {angle}.</source>
      <translation>Winkelabschlussfehler {angle}.</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Linear misclosure {length}.</source>
      <translation>Linearer Abschlussfehler {length}.</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Height misclosure {length}.</source>
      <translation>Höhenabschlussfehler {length}.</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Traverses and misclosures</source>
      <translation>Polygonzüge und Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Misclosures are required minus computed; the linear ones are taken after the angles are balanced. Along is towards the end of the traverse (in a loop, towards its farthest station), and across is to the right of that.</source>
      <translation>Abschlussfehler sind Soll minus Ist; die linearen gelten nach der Verteilung des Winkelabschlussfehlers. Längs weist zum Zugende (im Ringpolygon zum entferntesten Standpunkt), quer nach rechts davon.</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Residuals and ellipses are those of this rule; its [pvv] is {own}, against {least} by least squares. Sigma0 and the suspects come from least squares, because they judge the observations and not the rule.</source>
      <translation>Verbesserungen und Ellipsen sind die dieses Näherungsverfahrens; sein [pvv] beträgt {own}, gegenüber {least} nach kleinsten Quadraten. Sigma0 und die verdächtigen Beobachtungen stammen aus der strengen Ausgleichung, weil sie die Beobachtungen beurteilen und nicht das Verfahren.</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Type</source>
      <translation>Zugart</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Stations</source>
      <translation>Standpunkte</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Angular</source>
      <translation>Winkelabschluss</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Along</source>
      <translation>Längs</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Across</source>
      <translation>Quer</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Linear</source>
      <translation>Linear</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Ratio</source>
      <translation>Verhältnis</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Misclosures</source>
      <translation>Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Most bent</source>
      <translation>Größte Winkeländerung</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>At</source>
      <translation>Bei</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Largest shift</source>
      <translation>Größte Verschiebung</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Shifts are from least squares. “Most bent” is the largest change that a method makes to a measured angle: the proportional rules hide a misclosure that way.</source>
      <translation>Verschiebungen beziehen sich auf die Lösung nach kleinsten Quadraten. „Größte Winkeländerung“ ist die größte Änderung, die ein Verfahren an einem gemessenen Winkel vornimmt: So verbergen die proportionalen Verfahren einen Abschlussfehler.</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Weighted sum of the squared residuals, [pvv]</source>
      <translation>Gewichtete Verbesserungsquadratsumme, [pvv]</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Shifts from least squares</source>
      <translation>Verschiebungen gegenüber kleinsten Quadraten</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Shift</source>
      <translation>Verschiebung</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>The methods compared</source>
      <translation>Die Verfahren im Vergleich</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Station, counted from the start</source>
      <translation>Standpunkt, vom Anfang gezählt</translation>
    </message>
    <message>
      <location filename="../report/traverse.py" />
      <source>Traverse {name}</source>
      <translation>Polygonzug {name}</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Traverse {name}: at {level}, expect to close within {limits}.</source>
      <translation>Polygonzug {name}: Bei {level} sind Abschlussfehler bis {limits} zu erwarten.</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Weakest point</source>
      <translation>Schwächster Punkt</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Standard ellipse: major</source>
      <translation>Standardellipse: große Halbachse</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Angular, sd</source>
      <translation>Winkel, σ</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Angular, at {level}</source>
      <translation>Winkel, bei {level}</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Along, sd</source>
      <translation>Längs, σ</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Across, sd</source>
      <translation>Quer, σ</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Across, Hubeny</source>
      <translation>Quer, Hubeny</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Linear, at {level}</source>
      <translation>Linear, bei {level}</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Misclosures to expect</source>
      <translation>Zu erwartende Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Precision of the traverse</source>
      <translation>Genauigkeit des Polygonzugs</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Hubeny, exact</source>
      <translation>Hubeny, streng</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Hubeny, approximate</source>
      <translation>Hubeny, genähert</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Error across</source>
      <translation>Querfehler</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>Error along</source>
      <translation>Längsfehler</translation>
    </message>
    <message>
      <location filename="../report/traverse_plan.py" />
      <source>These are standard deviations. Hubeny's (1959) hold for the compass rule on a straight traverse of the same length, with as many legs, all equal. Along is towards the end of the traverse; in a loop, towards its farthest station.</source>
      <translation>Dies sind Standardabweichungen. Die Werte nach Hubeny (1959) gelten für die streckenproportionale Verteilung in einem gestreckten, gleichseitigen Zug derselben Länge und Seitenzahl. Längs weist zum Zugende, im Ringpolygon zum entferntesten Standpunkt.</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>Least squares is the most precise and uses every observation. The rules spread the angular misclosure evenly, then the linear one: by leg length (compass), by the coordinate differences (transit, signed), or on the distances alone (Crandall).</source>
      <translation>Die Methode der kleinsten Quadrate ist am genauesten und nutzt jede Beobachtung. Die Näherungsverfahren verteilen den Winkelabschlussfehler gleichmäßig und dann den linearen: nach den Seitenlängen (Bowditch), nach den Koordinatenunterschieden (Transitregel, mit Vorzeichen) oder allein auf die Strecken (Crandall).</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>Route</source>
      <translation>Zugverlauf</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>The stations from first to last, separated by commas; several routes by semicolons. Needed only where the observations branch.</source>
      <translation>Die Standpunkte vom ersten bis zum letzten, durch Kommas getrennt; mehrere Züge durch Semikolons. Nur nötig, wenn sich die Beobachtungen verzweigen.</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>Candidate sights</source>
      <translation>Mögliche Visuren</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>Sights that could be added, drawn or listed like the planned ones.</source>
      <translation>Visuren, die hinzukommen könnten, gezeichnet oder aufgelistet wie die geplanten.</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>Or: all pairs of points within this range</source>
      <translation>Oder: alle Punktpaare innerhalb dieser Reichweite</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>In the distance unit. Whether they can see each other is not checked.</source>
      <translation>In der Streckeneinheit. Ob Sichtverbindung besteht, wird nicht geprüft.</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>What a sight within the range measures</source>
      <translation>Was eine Visur innerhalb der Reichweite misst</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>In three dimensions a zenith angle goes with it; for heights it is levelled.</source>
      <translation>In drei Dimensionen kommt ein Zenitwinkel hinzu; für Höhen wird nivelliert.</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>Direction and distance</source>
      <translation>Richtung und Strecke</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>Distance only</source>
      <translation>Nur Strecke</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>Direction only</source>
      <translation>Nur Richtung</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>Planned traverses</source>
      <translation>Geplante Polygonzüge</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>A line for each traverse, with a vertex at every station.</source>
      <translation>Eine Linie je Polygonzug, mit einem Stützpunkt auf jedem Standpunkt.</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>How the ends are tied</source>
      <translation>Anschluss der Zugenden</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>A fixed end is a known point. An oriented one also sights another known point.</source>
      <translation>Beim Koordinatenanschluss ist das Zugende ein bekannter Punkt. Beim Richtungsanschluss wird dort auch ein weiterer bekannter Punkt angezielt.</translation>
    </message>
    <message>
      <location filename="../jobs/catalogue.py" />
      <source>Small angles are in arcseconds with degrees, and in mgon with gon.</source>
      <translation>Kleine Winkel werden bei Grad in Bogensekunden angegeben, bei Gon in mgon.</translation>
    </message>
    <message>
      <location filename="../jobs/fields/column.py" />
      <source>The input's field {old} is kept as {new}.</source>
      <translation>Das Feld {old} der Eingabe bleibt als {new} erhalten.</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Input row</source>
      <translation>Eingabezeile</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Residual</source>
      <translation>Verbesserung</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Stated sd</source>
      <translation>σ a priori</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Residual as a length</source>
      <translation>Verbesserung als Länge</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Redundancy number</source>
      <translation>Redundanzanteil</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Standardised residual w</source>
      <translation>Normierte Verbesserung w</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Minimal detectable bias</source>
      <translation>Kleinster aufdeckbarer Fehler</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Studentised residual τ</source>
      <translation>Studentisierte Verbesserung τ</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Effect of that bias on the points</source>
      <translation>Einfluss dieses Fehlers auf die Punkte</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Unit of the residual</source>
      <translation>Einheit der Verbesserung</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Entry for EXCLUDE</source>
      <translation>Eintrag für EXCLUDE</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>Asked for</source>
      <translation>Angefordert</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>sd of the distance</source>
      <translation>σ Strecke</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>sd of the azimuth</source>
      <translation>σ Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../jobs/fields/observation_fields.py" />
      <source>sd of the height difference</source>
      <translation>σ Höhenunterschied</translation>
    </message>
    <message>
      <location filename="../jobs/fields/point_fields.py" />
      <source>Note</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <location filename="../jobs/fields/point_fields.py" />
      <source>Height, ± at {level:g} %</source>
      <translation>Höhe, ± bei {level:g} %</translation>
    </message>
    <message>
      <location filename="../jobs/fields/point_fields.py" />
      <source>Shift {axis}</source>
      <translation>Verschiebung {axis}</translation>
    </message>
    <message>
      <location filename="../jobs/fields/point_fields.py" />
      <source>Role of the height</source>
      <translation>Rolle der Höhe</translation>
    </message>
    <message>
      <location filename="../jobs/fields/point_fields.py" />
      <source>The given coordinates miss the measurements by {size:.4f} {unit}.</source>
      <translation>Die gegebenen Koordinaten weichen um {size:.4f} {unit} von den Messungen ab.</translation>
    </message>
    <message>
      <location filename="../jobs/fields/point_fields.py" />
      <source>{level:g} % ellipse: major</source>
      <translation>{level:g}-%-Ellipse: große Halbachse</translation>
    </message>
    <message>
      <location filename="../jobs/fields/point_fields.py" />
      <source>{level:g} % ellipse: minor</source>
      <translation>{level:g}-%-Ellipse: kleine Halbachse</translation>
    </message>
    <message>
      <location filename="../jobs/fields/point_fields.py" />
      <source>Standard ellipse: minor</source>
      <translation>Standardellipse: kleine Halbachse</translation>
    </message>
    <message>
      <location filename="../jobs/fields/point_fields.py" />
      <source>Ellipse: azimuth</source>
      <translation>Ellipse: Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../jobs/fields/result_layers.py" />
      <source>{form}: allowed</source>
      <translation>{form}: zulässig</translation>
    </message>
    <message>
      <location filename="../jobs/fields/result_layers.py" />
      <source>{form}: achieved</source>
      <translation>{form}: erreicht</translation>
    </message>
    <message>
      <location filename="../jobs/fields/result_layers.py" />
      <source>{form}: result</source>
      <translation>{form}: Ergebnis</translation>
    </message>
    <message>
      <location filename="../jobs/fields/scale_fields.py" />
      <source>Scale − 1</source>
      <translation>Maßstab − 1</translation>
    </message>
    <message>
      <location filename="../jobs/fields/scale_fields.py" />
      <source>Elevation factor (ellipsoid ÷ ground)</source>
      <translation>Höhenfaktor (Ellipsoid ÷ Gelände)</translation>
    </message>
    <message>
      <location filename="../jobs/fields/scale_fields.py" />
      <source>Combined factor (grid ÷ ground)</source>
      <translation>Gesamtmaßstab (Gitter ÷ Gelände)</translation>
    </message>
    <message>
      <location filename="../jobs/fields/sets_layers.py" />
      <source>Variance group</source>
      <translation>Varianzgruppe</translation>
    </message>
    <message>
      <location filename="../jobs/fields/sets_layers.py" />
      <source>Number of the observation</source>
      <translation>Nummer der Beobachtung</translation>
    </message>
    <message>
      <location filename="../jobs/fields/sets_layers.py" />
      <source>Pointings</source>
      <translation>Einzelmessungen</translation>
    </message>
    <message>
      <location filename="../jobs/fields/sets_layers.py" />
      <source>Scatter of one pointing: {kind}</source>
      <translation>Streuung einer Einzelmessung: {kind}</translation>
    </message>
    <message>
      <location filename="../jobs/fields/sets_layers.py" />
      <source>Scatter of the mean: {kind}</source>
      <translation>Streuung des Mittels: {kind}</translation>
    </message>
    <message>
      <location filename="../jobs/fields/sets_layers.py" />
      <source>Round</source>
      <translation>Satz</translation>
    </message>
    <message>
      <location filename="../jobs/fields/sets_layers.py" />
      <source>Reduced to face one</source>
      <translation>Auf Lage I reduziert</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Role in plan</source>
      <translation>Rolle in der Lage</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Role in height</source>
      <translation>Rolle in der Höhe</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>sd east</source>
      <translation>σ Rechtswert</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>sd north</source>
      <translation>σ Hochwert</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>sd height</source>
      <translation>σ Höhe</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Setup</source>
      <translation>Aufstellung</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Angle</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Slope distance</source>
      <translation>Schrägstrecke</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Horizontal distance</source>
      <translation>Horizontalstrecke</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Length of the levelling line</source>
      <translation>Länge des Nivellementswegs</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Instrument height</source>
      <translation>Instrumentenhöhe</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Target height</source>
      <translation>Zielhöhe</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>First observation</source>
      <translation>Erste Beobachtung</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Its kind</source>
      <translation>Ihre Art</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Second observation</source>
      <translation>Zweite Beobachtung</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Correlation</source>
      <translation>Korrelation</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Use (0 leaves the row out)</source>
      <translation>Verwenden (0 schließt die Zeile aus)</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Angle unit</source>
      <translation>Winkeleinheit</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Length unit</source>
      <translation>Längeneinheit</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Code</source>
      <translation>Code</translation>
    </message>
    <message>
      <location filename="../jobs/fields/table_fields.py" />
      <source>Line in the file</source>
      <translation>Zeile in der Datei</translation>
    </message>
    <message>
      <location filename="../jobs/gama_export.py" />
      <source>What Gama is to adjust. Not set: what the observations and heights allow.</source>
      <translation>Was Gama ausgleichen soll. Nicht gesetzt: was Beobachtungen und Höhen erlauben.</translation>
    </message>
    <message>
      <location filename="../jobs/gama_export.py" />
      <source>Description</source>
      <translation>Beschreibung</translation>
    </message>
    <message>
      <location filename="../jobs/gama_export.py" />
      <source>Gama prints it above its results.</source>
      <translation>Gama gibt sie über seinen Ergebnissen aus.</translation>
    </message>
    <message>
      <location filename="../jobs/gama_export.py" />
      <source>Dimension: {name}.</source>
      <translation>Dimension: {name}.</translation>
    </message>
    <message>
      <location filename="../jobs/gama_export.py" />
      <source>The file is in metres and gon, with x north and y east.</source>
      <translation>Die Datei ist in Meter und Gon, mit x nach Norden und y nach Osten.</translation>
    </message>
    <message>
      <location filename="../jobs/gama_export.py" />
      <source>Left out, and so not exported: {count}.</source>
      <translation>Ausgeschlossen und daher nicht exportiert: {count}.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>CRS of the coordinates</source>
      <translation>KBS der Koordinaten</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>Leave it empty for a local grid. Coordinates are converted to its unit.</source>
      <translation>Für ein örtliches System leer lassen. Die Koordinaten werden in die Einheit des KBS umgerechnet.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>Station, if the file names none</source>
      <translation>Standpunkt, falls die Datei keinen nennt</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>The point on which readings without a station record were taken.</source>
      <translation>Der Punkt, auf dem Messwerte ohne Standpunktdatensatz gemessen wurden.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>First station: east</source>
      <translation>Erster Standpunkt: Rechtswert</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>First station: north</source>
      <translation>Erster Standpunkt: Hochwert</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>First station: height</source>
      <translation>Erster Standpunkt: Höhe</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>In the file's unit. Needed only if the file does not have it.</source>
      <translation>In der Einheit der Datei. Nur nötig, wenn die Datei den Wert nicht enthält.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>GSI codes that begin a setup</source>
      <translation>GSI-Codes, die eine Aufstellung beginnen</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>Code blocks with the station in word 42 and the instrument height in word 43, separated by commas. Empty: {codes}.</source>
      <translation>Codeblöcke mit dem Standpunkt in Wort 42 und der Instrumentenhöhe in Wort 43, durch Kommas getrennt. Leer: {codes}.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>Exchange east and north</source>
      <translation>Rechtswert und Hochwert vertauschen</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>For an instrument file that has its coordinates in another order than it says.</source>
      <translation>Für eine Messdatei, deren Koordinaten in anderer Reihenfolge stehen, als sie angibt.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>Give both east and north of the first station, or neither.</source>
      <translation>Geben Sie Rechtswert und Hochwert des ersten Standpunkts an oder keinen von beiden.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>Observed coordinates and covariances cannot be turned into a CRS whose axes do not point east and north. Import the file without a CRS, or with one that has such axes.</source>
      <translation>Beobachtete Koordinaten und Kovarianzen lassen sich nicht in ein KBS überführen, dessen Achsen nicht nach Osten und Norden weisen. Importieren Sie die Datei ohne KBS oder mit einem, das solche Achsen hat.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>The axes of this CRS do not point east and north. The file's coordinates are taken as true east and north, and change their signs; check the points on the map. If the instrument worked in the CRS's own axes, import without a CRS.</source>
      <translation>Die Achsen dieses KBS weisen nicht nach Osten und Norden. Die Koordinaten der Datei gelten als nach Osten und Norden gezählt und wechseln ihr Vorzeichen; prüfen Sie die Punkte in der Karte. Hat das Instrument in den Achsen des KBS gearbeitet, importieren Sie ohne KBS.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>{format}: {points} points, of which {fixed} fixed, and {rows} rows of observations.</source>
      <translation>{format}: {points} Punkte, davon {fixed} fest, und {rows} Zeilen mit Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>Records not used, by type: {counts}.</source>
      <translation>Nicht verwendete Datensätze, nach Art: {counts}.</translation>
    </message>
    <message>
      <location filename="../jobs/importing.py" />
      <source>The file has correlated observations. Without the output COVARIANCES they will be adjusted as if they were independent.</source>
      <translation>Die Datei enthält korrelierte Beobachtungen. Ohne die Ausgabe COVARIANCES werden sie ausgeglichen, als wären sie unabhängig.</translation>
    </message>
    <message>
      <location filename="../jobs/network_plans.py" />
      <source>Choose either a layer of candidate sights or a range, not both.</source>
      <translation>Wählen Sie entweder einen Layer möglicher Visuren oder eine Reichweite, nicht beides.</translation>
    </message>
    <message>
      <location filename="../jobs/network_plans.py" />
      <source>The candidate sights lead to points that are not in the plan: {points}.</source>
      <translation>Die möglichen Visuren führen zu Punkten, die nicht in der Planung sind: {points}.</translation>
    </message>
    <message>
      <location filename="../jobs/network_plans.py" />
      <source>Rank of a proposed sight</source>
      <translation>Rang einer vorgeschlagenen Visur</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>What is adjusted: positions in plan, heights alone, or both together.</source>
      <translation>Was ausgeglichen wird: die Lage, nur die Höhen oder beides zusammen.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Standard deviation of a direction (″ or mgon; not set: 3″)</source>
      <translation>Standardabweichung einer Richtung (″ oder mgon; nicht gesetzt: 3″)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>For rows without an sd of their own: arcseconds with degrees, mgon with gon. An angle has √2 times this.</source>
      <translation>Für Zeilen ohne eigene Standardabweichung: Bogensekunden bei Grad, mgon bei Gon. Ein Winkel erhält das √2-Fache.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Standard deviation of a distance (mm)</source>
      <translation>Standardabweichung einer Strecke (mm)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>The constant part, for rows without an sd of their own; always in millimetres.</source>
      <translation>Der konstante Anteil, für Zeilen ohne eigene Standardabweichung; immer in Millimetern.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Standard deviation of a distance (ppm)</source>
      <translation>Standardabweichung einer Strecke (ppm)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>The part that grows with the length, in millimetres per kilometre.</source>
      <translation>Der entfernungsabhängige Anteil, in Millimetern je Kilometer.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Standard deviation of centring (mm)</source>
      <translation>Standardabweichung der Zentrierung (mm)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>How well instrument and target stand over the marks. It weakens short sights.</source>
      <translation>Wie genau Instrument und Zielzeichen über den Punkten stehen. Kurze Visuren verlieren dadurch an Gewicht.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Standard deviation of an azimuth (″ or mgon)</source>
      <translation>Standardabweichung eines Richtungswinkels (″ oder mgon)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>For azimuths and bearings without an sd of their own. Not set: as a direction.</source>
      <translation>Für Richtungswinkel und Azimute ohne eigene Standardabweichung. Nicht gesetzt: wie eine Richtung.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Standard deviation of a zenith angle (″ or mgon)</source>
      <translation>Standardabweichung eines Zenitwinkels (″ oder mgon)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>For zenith angles without an sd of their own. Not set: as a direction.</source>
      <translation>Für Zenitwinkel ohne eigene Standardabweichung. Nicht gesetzt: wie eine Richtung.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Standard deviation of 1 km of levelling (mm)</source>
      <translation>Standardabweichung für 1 km Nivellement (mm)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>A height difference without an sd gets this times the root of its length in km.</source>
      <translation>Ein Höhenunterschied ohne Standardabweichung erhält diesen Wert mal der Wurzel seiner Weglänge in km.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Standard deviation of an observed coordinate (mm)</source>
      <translation>Standardabweichung einer beobachteten Koordinate (mm)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>For observed coordinates and vectors without an sd of their own.</source>
      <translation>Für beobachtete Koordinaten und Vektoren ohne eigene Standardabweichung.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>How a sight's length affects its sd. Engel's gives every ray the same sideways error; Jung's suits compass traverses.</source>
      <translation>Wie die Zielweite auf die Standardabweichung wirkt. Nach Engel erhält jeder Strahl denselben Querfehler; der Ansatz nach Jung passt zu Bussolenzügen.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Reference length of the weighting (m)</source>
      <translation>Bezugslänge der Gewichtung (m)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>The length of sight at which Engel's and Jung's sds equal the ones entered.</source>
      <translation>Die Zielweite, bei der die Standardabweichungen nach Engel und Jung den eingegebenen gleichen.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Variance for sds and ellipses</source>
      <translation>Varianz für Standardabweichungen und Ellipsen</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>A posteriori scales them by how well the observations fit; where nothing is redundant it falls back to a priori, which trusts the sds as entered.</source>
      <translation>A posteriori skaliert sie danach, wie gut die Beobachtungen passen; ohne Überbestimmung gilt a priori, das den eingegebenen Standardabweichungen vertraut.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>A posteriori</source>
      <translation>A posteriori</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Confidence level (%)</source>
      <translation>Konfidenzniveau (%)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Of the confidence ellipses, the tolerances on them, and the global test.</source>
      <translation>Gilt für die Konfidenzellipsen, deren Toleranzen und den Globaltest.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Flagging changes nothing. Data snooping leaves out the worst and adjusts again, until none is suspect; the robust estimator copes better with many at once. What is left out stays in the output, as excluded.</source>
      <translation>Markieren ändert nichts. Data Snooping schließt die schlechteste Beobachtung aus und gleicht erneut aus, bis keine mehr verdächtig ist; der robuste Schätzer kommt mit vielen zugleich besser zurecht. Ausgeschlossene bleiben mit dem Status „excluded“ in der Ausgabe.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Flag them</source>
      <translation>Markieren</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Data snooping</source>
      <translation>Data Snooping</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Robust estimator</source>
      <translation>Robuster Schätzer</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Significance level of the outlier test (%)</source>
      <translation>Signifikanzniveau des Ausreißertests (%)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>The chance of a false alarm on faultless observations.</source>
      <translation>Die Wahrscheinlichkeit eines Fehlalarms bei fehlerfreien Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>The significance level applies to</source>
      <translation>Das Signifikanzniveau gilt für</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Among many observations some large residuals occur by chance. The first choice allows for that. Baarda's usual test is the second, at 0.1 %.</source>
      <translation>Unter vielen Beobachtungen treten zufällig einige große Verbesserungen auf. Die erste Option berücksichtigt das. Baardas üblicher Test ist die zweite, mit 0.1 %.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>The whole network</source>
      <translation>Das ganze Netz</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Each observation</source>
      <translation>Jede Beobachtung</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Power of the outlier test (%)</source>
      <translation>Testgüte des Ausreißertests (%)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>The chance that a blunder of the minimal detectable size is found.</source>
      <translation>Die Wahrscheinlichkeit, dass ein grober Fehler der kleinsten aufdeckbaren Größe gefunden wird.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Estimated for each obs_group, or else each kind of observation. Applying them rescales the sds and adjusts again.</source>
      <translation>Geschätzt je obs_group, sonst je Beobachtungsart. Beim Anwenden werden die Standardabweichungen skaliert und das Netz erneut ausgeglichen.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Estimate only</source>
      <translation>Nur schätzen</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Estimate and apply</source>
      <translation>Schätzen und anwenden</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Check the control in a free network first</source>
      <translation>Festpunkte zuerst im freien Netz prüfen</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Tells bad control from bad measurements, and names the point that does not fit.</source>
      <translation>Unterscheidet fehlerhafte Festpunkte von fehlerhaften Messungen und nennt den Punkt, der nicht passt.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Estimate a scale of the distances</source>
      <translation>Maßstab der Strecken schätzen</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>One more unknown, reported with its sd and whether it is significant.</source>
      <translation>Eine weitere Unbekannte, ausgegeben mit Standardabweichung und Signifikanz.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Estimate an additive constant of the distances</source>
      <translation>Additionskonstante der Strecken schätzen</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>One more unknown, for example for a wrong prism constant.</source>
      <translation>Eine weitere Unbekannte, zum Beispiel für eine falsche Prismenkonstante.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Applies to zenith angles and slope distances. Off, the frame is plain Cartesian.</source>
      <translation>Wirkt auf Zenitwinkel und Schrägstrecken. Ausgeschaltet ist das System rein kartesisch.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>Coefficient of refraction</source>
      <translation>Refraktionskoeffizient</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>The earth's radius divided by that of the line of sight.</source>
      <translation>Der Erdradius geteilt durch den Radius des Zielstrahls.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/adjustment_parameters.py" />
      <source>{name} is 0, but no measurement is perfect. Enter a standard deviation above zero.</source>
      <translation>{name} ist 0, aber keine Messung ist fehlerfrei. Geben Sie eine Standardabweichung größer als null ein.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/pair_parameters.py" />
      <source>Relative precision: pairs of points</source>
      <translation>Relative Genauigkeit: Punktpaare</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/pair_parameters.py" />
      <source>Pairs such as A-B, C-D; or neighbouring corners in order, such as 1,2,3,4,1. A semicolon starts another list.</source>
      <translation>Paare wie A-B, C-D oder benachbarte Grenzpunkte der Reihe nach, etwa 1,2,3,4,1. Ein Semikolon beginnt eine weitere Liste.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/pair_parameters.py" />
      <source>Relative precision: boundaries</source>
      <translation>Relative Genauigkeit: Grenzen</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/pair_parameters.py" />
      <source>Parcels or lines. The survey points at neighbouring vertices become pairs.</source>
      <translation>Flurstücke oder Linien. Die Vermessungspunkte auf benachbarten Stützpunkten bilden Paare.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/pair_parameters.py" />
      <source>Relative precision: search radius at a boundary's vertex (m)</source>
      <translation>Relative Genauigkeit: Suchradius am Stützpunkt einer Grenze (m)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/pair_parameters.py" />
      <source>A vertex stands for the nearest adjusted point within this distance.</source>
      <translation>Ein Stützpunkt steht für den nächsten ausgeglichenen Punkt innerhalb dieses Abstands.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/pair_parameters.py" />
      <source>PAIRS: '{item}' is not one pair of known points. Write A-B, C-D for pairs, or 1,2,3 for neighbours in order.</source>
      <translation>PAIRS: „{item}“ ist kein Paar bekannter Punkte. Schreiben Sie A-B, C-D für Paare oder 1,2,3 für Nachbarn der Reihe nach.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/pair_parameters.py" />
      <source>PAIRS: {point} is paired with itself. Name two points.</source>
      <translation>PAIRS: {point} bildet ein Paar mit sich selbst. Nennen Sie zwei Punkte.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/pair_parameters.py" />
      <source>BOUNDARIES: no two vertices lie at survey points. Check the layer's CRS, or widen BOUNDARY_SNAP.</source>
      <translation>BOUNDARIES: Keine zwei Stützpunkte liegen auf Vermessungspunkten. Prüfen Sie das KBS des Layers, oder vergrößern Sie BOUNDARY_SNAP.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/pair_parameters.py" />
      <source>BOUNDARIES: no survey point lies at {count} of the vertices, so they are not checked: {places}.</source>
      <translation>BOUNDARIES: Auf {count} der Stützpunkte liegt kein Vermessungspunkt; sie werden daher nicht geprüft: {places}.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Ground to grid reduces distances to the ellipsoid and then to the grid of the points' CRS, and directions from the arc to the chord. Leave it off for local grids and for distances that are reduced already.</source>
      <translation>„Vom Gelände ins Gitter“ reduziert Strecken auf das Ellipsoid und dann ins Gitter (die Abbildungsebene) des KBS der Punkte, Richtungen vom Bogen auf die Sehne. Lassen Sie die Reduktion bei örtlichen Systemen und bereits reduzierten Strecken aus.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Ground to grid, from the CRS</source>
      <translation>Vom Gelände ins Gitter, aus dem KBS</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Project height</source>
      <translation>Projekthöhe</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>For ground to grid: the height of points that have none, in the unit of the coordinates. Empty: the mean height of the points they are sighted with.</source>
      <translation>Für die Reduktion ins Gitter: die Höhe der Punkte, die keine haben, in der Einheit der Koordinaten. Leer: die mittlere Höhe der Punkte, mit denen sie durch Visuren verbunden sind.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Combined factor of a site grid</source>
      <translation>Gesamtmaßstab eines Baustellensystems</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Grid ÷ ground length, such as 0.99960. Use it instead of ground to grid.</source>
      <translation>Gitterlänge ÷ Geländelänge, etwa 0.99960. Anstelle von „Vom Gelände ins Gitter“ zu verwenden.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Azimuths count from</source>
      <translation>Azimute zählen ab</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>True and magnetic azimuths are turned to grid north by the CRS's convergence.</source>
      <translation>Geographische und magnetische Azimute werden mit der Meridiankonvergenz des KBS in Richtungswinkel umgerechnet.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Grid north</source>
      <translation>Gitternord</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>True north</source>
      <translation>Geographisch Nord</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Magnetic north</source>
      <translation>Magnetisch Nord</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Magnetic declination (decimal degrees)</source>
      <translation>Magnetische Deklination (Dezimalgrad)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Positive where magnetic north lies east of true north.</source>
      <translation>Positiv, wenn magnetisch Nord östlich von geographisch Nord liegt.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Geoid separation (m)</source>
      <translation>Geoidundulation (m)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>The height of the geoid above the CRS's ellipsoid, always in metres. It is added to all heights. Leave it 0 for ellipsoidal heights.</source>
      <translation>Die Höhe des Geoids über dem Ellipsoid des KBS, immer in Metern. Sie wird zu allen Höhen addiert. Bei ellipsoidischen Höhen auf 0 lassen.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>The project height and the geoid separation have no effect unless the reduction (REDUCTION) is set to ground to grid.</source>
      <translation>Projekthöhe und Geoidundulation wirken nur, wenn die Reduktion (REDUCTION) auf „Vom Gelände ins Gitter“ steht.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Ground to grid and a combined factor would reduce the distances twice. Set the reduction (REDUCTION) to none, or clear COMBINED_FACTOR.</source>
      <translation>„Vom Gelände ins Gitter“ und ein Gesamtmaßstab würden die Strecken doppelt reduzieren. Stellen Sie die Reduktion (REDUCTION) auf „Keine“, oder leeren Sie COMBINED_FACTOR.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Ground to grid needs a projected CRS, and the points have none. Set the CRS, or set the reduction (REDUCTION) to none and give a combined factor.</source>
      <translation>„Vom Gelände ins Gitter“ braucht ein projiziertes KBS, die Punkte haben aber keines. Setzen Sie das KBS, oder stellen Sie die Reduktion (REDUCTION) auf „Keine“ und geben Sie einen Gesamtmaßstab an.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>Magnetic azimuths need the declination on the day: fill in DECLINATION.</source>
      <translation>Magnetische Azimute brauchen die Deklination des Messtages: Füllen Sie DECLINATION aus.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/reduction_parameters.py" />
      <source>A declination applies only to magnetic azimuths. Set AZIMUTH_NORTH to magnetic north, or clear DECLINATION.</source>
      <translation>Eine Deklination gilt nur für magnetische Azimute. Stellen Sie AZIMUTH_NORTH auf „Magnetisch Nord“, oder leeren Sie DECLINATION.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Projected CRS</source>
      <translation>Projiziertes KBS</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>The CRS whose scale is wanted. Empty: the layer's own. The output keeps the layer's.</source>
      <translation>Das KBS, dessen Maßstab gesucht ist. Leer: das des Layers. Die Ausgabe behält das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>That of the layer's CRS</source>
      <translation>Wie das KBS des Layers</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Metre</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Foot</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>US survey foot</source>
      <translation>US-Vermessungsfuß</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Height field</source>
      <translation>Höhenfeld</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Without a field or a constant height, heights come from the geometry's Z.</source>
      <translation>Ohne Feld und ohne konstante Höhe stammen die Höhen aus dem Z-Wert der Geometrie.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>For all features, or for those whose height field is empty.</source>
      <translation>Für alle Objekte oder für die, deren Höhenfeld leer ist.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Constant height</source>
      <translation>Konstante Höhe</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Height unit</source>
      <translation>Höheneinheit</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>A CRS gives the unit of its vertical axis, else that of x and y, else the metre.</source>
      <translation>Ein KBS liefert die Einheit seiner Höhenachse, sonst die von x und y, sonst Meter.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Any point layer, in any CRS.</source>
      <translation>Ein beliebiger Punktlayer in beliebigem KBS.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Lines or polygons</source>
      <translation>Linien oder Polygone</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Any such layer, in any CRS.</source>
      <translation>Ein beliebiger solcher Layer in beliebigem KBS.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Field of distances to convert</source>
      <translation>Feld mit umzurechnenden Strecken</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Horizontal distances along the features. The result is in the same unit.</source>
      <translation>Horizontalstrecken entlang der Objekte. Das Ergebnis hat dieselbe Einheit.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Convert</source>
      <translation>Umrechnung</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Measured distances go to the grid; those to be set out go to the ground.</source>
      <translation>Gemessene Strecken werden ins Gitter umgerechnet, abzusteckende ins Gelände.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Ground to grid</source>
      <translation>Vom Gelände ins Gitter</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Grid to ground</source>
      <translation>Vom Gitter ins Gelände</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Arc-to-chord corrections are in milligon with gon, else in arcseconds.</source>
      <translation>Richtungsreduktionen werden bei Gon in Milligon angegeben, sonst in Bogensekunden.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Any vector or raster layer. It gives the extent and the CRS, but no heights.</source>
      <translation>Ein beliebiger Vektor- oder Rasterlayer. Er liefert Ausdehnung und KBS, aber keine Höhen.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Layer to cover</source>
      <translation>Abzudeckender Layer</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Empty: the first projected one of the layer, the extent, the DEM and the project.</source>
      <translation>Leer: das erste projizierte KBS von Layer, Ausdehnung, DGM und Projekt.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Empty: that of the layer, else of the DEM, else the CRS's whole area of use.</source>
      <translation>Leer: die des Layers, sonst die des DGM, sonst das ganze Anwendungsgebiet des KBS.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Heights in its first band. The map then shows the combined factor.</source>
      <translation>Höhen im ersten Kanal. Die Karte zeigt dann den Gesamtmaßstab.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>DEM</source>
      <translation>DGM</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>For all cells, or for those where the DEM has no data.</source>
      <translation>Für alle Zellen oder für die, in denen das DGM keine Daten hat.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Cell size</source>
      <translation>Zellgröße</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>In the unit of the projected CRS. Empty: 500 cells along the longer side.</source>
      <translation>In der Einheit des projizierten KBS. Leer: 500 Zellen entlang der längeren Seite.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Scale to map</source>
      <translation>Darzustellender Maßstab</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>The two differ only where the projection is not conformal.</source>
      <translation>Beide unterscheiden sich nur, wenn die Abbildung nicht konform ist.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>Root of the areal scale</source>
      <translation>Wurzel des Flächenmaßstabs</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/scale_parameters.py" />
      <source>In the worst direction</source>
      <translation>In der ungünstigsten Richtung</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>A point layer, with or without a CRS.</source>
      <translation>Ein Punktlayer, mit oder ohne KBS.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Series</source>
      <translation>Reihe</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Choose one to type the constants yourself; otherwise all come from the CRS.</source>
      <translation>Wählen Sie eine, um die Konstanten selbst einzugeben; sonst stammen alle aus dem KBS.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>From the CRS</source>
      <translation>Aus dem KBS</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Latitude of the origin (decimal degrees)</source>
      <translation>Breite des Ursprungs (Dezimalgrad)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Where the northings start. For Gauss-Krüger it may be left empty: the equator.</source>
      <translation>Wo die Hochwerte beginnen. Darf bei Gauß-Krüger leer bleiben: der Äquator.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Scale at the origin</source>
      <translation>Maßstab im Ursprung</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Empty: 1.</source>
      <translation>Leer: 1.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>The origin's coordinate on that axis, as the layer would hold it. Empty: 0.</source>
      <translation>Die Koordinate des Ursprungs auf dieser Achse, wie sie im Layer stünde. Leer: 0.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>False easting</source>
      <translation>Rechtswertzuschlag</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>False northing</source>
      <translation>Hochwertzuschlag</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Ellipsoid</source>
      <translation>Ellipsoid</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>For any other, type its semi-major axis and inverse flattening.</source>
      <translation>Für jedes andere geben Sie große Halbachse und reziproke Abplattung ein.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>That of the CRS (Bessel 1841 without one)</source>
      <translation>Wie das KBS (ohne KBS: Bessel 1841)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Semi-major axis (m)</source>
      <translation>Große Halbachse (m)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Of an ellipsoid that is not in the list.</source>
      <translation>Für ein Ellipsoid, das nicht in der Liste steht.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Inverse flattening</source>
      <translation>Reziproke Abplattung</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Such as 299.1528128; 0 for a sphere.</source>
      <translation>Etwa 299.1528128; 0 für eine Kugel.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Axes</source>
      <translation>Achsen</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Where the geometry's x and y point.</source>
      <translation>Wohin x und y der Geometrie weisen.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Those of the CRS (east, north without one)</source>
      <translation>Wie das KBS (ohne KBS: Ost, Nord)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>East, north</source>
      <translation>Ost, Nord</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>North, east</source>
      <translation>Nord, Ost</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>South, west</source>
      <translation>Süd, West</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>West, south</source>
      <translation>West, Süd</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Unit of the coordinates</source>
      <translation>Einheit der Koordinaten</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Without a CRS the default is the metre.</source>
      <translation>Ohne KBS ist Meter die Vorgabe.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Gauss-Krüger: expand about this latitude (decimal degrees)</source>
      <translation>Gauß-Krüger: um diese Breite entwickeln (Dezimalgrad)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/series_parameters.py" />
      <source>Any point of the central meridian serves. Empty: for each point the nearest degree.</source>
      <translation>Jeder Punkt des Mittelmeridians ist geeignet. Leer: für jeden Punkt der nächste volle Grad.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>A point layer, table or text file with id, the position (geometry, or east and north) and optionally height and role. A point with a position and no role is fixed. Names that occur only in the observations are new points.</source>
      <translation>Ein Punktlayer, eine Tabelle oder Textdatei mit id, der Lage (Geometrie oder east und north) und wahlweise height und role. Ein Punkt mit Koordinaten und ohne Rolle ist Festpunkt. Namen, die nur in den Beobachtungen vorkommen, sind Neupunkte.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>A line layer, table or text file with one row for each sighting: station, target, and direction, angle (with backsight), azimuth, distance, slope_dist, zenith or dh.</source>
      <translation>Ein Linienlayer, eine Tabelle oder Textdatei mit einer Zeile je Visur: station, target und direction, angle (mit backsight), azimuth, distance, slope_dist, zenith oder dh.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Covariances</source>
      <translation>Kovarianzen</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Correlated observations: obs_a, kind_a, obs_b, kind_b, and covariance or correlation.</source>
      <translation>Korrelierte Beobachtungen: obs_a, kind_a, obs_b, kind_b und covariance oder correlation.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>CRS of a points table</source>
      <translation>KBS einer Punkttabelle</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>For coordinates that have no CRS of their own. Leave it empty for a local grid.</source>
      <translation>Für Koordinaten ohne eigenes KBS. Für ein örtliches System leer lassen.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Observations to leave out</source>
      <translation>Auszuschließende Beobachtungen</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Separated by commas: a source_row such as 12, a row and kind such as 12:distance, or a weighted point's coordinate such as P1:east.</source>
      <translation>Durch Kommas getrennt: eine source_row wie 12, Zeile und Art wie 12:distance oder die Koordinate eines gewichteten Punktes wie P1:east.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Names that are one point</source>
      <translation>Namen identischer Punkte</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>For example 1093=104, A2=A. The name with coordinates is kept, else the last.</source>
      <translation>Zum Beispiel 1093=104, A2=A. Erhalten bleibt der Name mit Koordinaten, sonst der letzte.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Tolerance for line ends (m)</source>
      <translation>Toleranz für Linienenden (m)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>How far the end of a line without names may be from its point.</source>
      <translation>Wie weit das Ende einer Linie ohne Punktnamen von seinem Punkt entfernt sein darf.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Needed only if the column is not found by its name.</source>
      <translation>Nur nötig, wenn die Spalte nicht an ihrem Namen erkannt wird.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Points: field for {column}</source>
      <translation>Punkte: Feld für {column}</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Observations: field for {column}</source>
      <translation>Beobachtungen: Feld für {column}</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Angle unit (unless the table states one)</source>
      <translation>Winkeleinheit (sofern die Tabelle keine angibt)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Of plain numbers. Text such as 12°34'56" or N 45°30' W, a unit in the header and an angle_unit column speak for themselves.</source>
      <translation>Gilt für reine Zahlen. Text wie 12°34'56" oder N 45°30' W, eine Einheit in der Überschrift und eine Spalte angle_unit haben Vorrang.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Packed DDD.MMSS</source>
      <translation>DDD.MMSS (gepackt)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Distance unit (unless the table states one)</source>
      <translation>Streckeneinheit (sofern die Tabelle keine angibt)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Of observed lengths, unless the header or a dist_unit column names another.</source>
      <translation>Gilt für beobachtete Längen, sofern die Überschrift oder eine Spalte dist_unit keine andere nennt.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>That of the CRS (metres without one)</source>
      <translation>Wie das KBS (ohne KBS: Meter)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Columns called X and Y</source>
      <translation>Spalten namens X und Y</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>X is east in a GIS and north in many national surveys. Geometries are not affected.</source>
      <translation>X ist im GIS der Rechtswert, in vielen Landesvermessungen der Hochwert. Geometrien sind nicht betroffen.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>X is east, Y is north</source>
      <translation>X ist Rechtswert, Y ist Hochwert</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>X is north, Y is east</source>
      <translation>X ist Hochwert, Y ist Rechtswert</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Column order</source>
      <translation>Spaltenreihenfolge</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Of a point list without a header: P point, N north, E east, Z height, D description, - skip. Empty: PNEZD.</source>
      <translation>Für eine Punktliste ohne Kopfzeile: P Punkt, N Hochwert, E Rechtswert, Z Höhe, D Beschreibung, - überspringen. Leer: PNEZD.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Decimal mark</source>
      <translation>Dezimaltrennzeichen</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Needed only where a table leaves open whether 1,234 is about one or over a thousand.</source>
      <translation>Nur nötig, wenn eine Tabelle offenlässt, ob 1,234 etwa eins oder über tausend ist.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>As the table shows</source>
      <translation>Wie aus der Tabelle ersichtlich</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Point (1.5)</source>
      <translation>Punkt (1.5)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Comma (1,5)</source>
      <translation>Komma (1,5)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Encoding of text files</source>
      <translation>Kodierung von Textdateien</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/table_parameters.py" />
      <source>Such as cp1250 or shift_jis. Empty: UTF-8, UTF-16 and Western code pages are detected.</source>
      <translation>Etwa cp1250 oder shift_jis. Leer: UTF-8, UTF-16 und westliche Codepages werden erkannt.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>Tolerance: angular misclosure k√n, k (″ or mgon)</source>
      <translation>Toleranz: Winkelabschlussfehler k√n, k (″ oder mgon)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>A traverse of n angles may misclose by k times the root of n.</source>
      <translation>Ein Polygonzug mit n Winkeln darf einen Abschlussfehler von k mal Wurzel aus n haben.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>Tolerance: linear misclosure 1:N, N</source>
      <translation>Toleranz: linearer Abschlussfehler 1:N, N</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>A traverse may misclose by its length divided by N, for example 10000.</source>
      <translation>Der Abschlussfehler darf die Zuglänge geteilt durch N betragen, zum Beispiel durch 10000.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>Tolerance: linear misclosure, constant (mm)</source>
      <translation>Toleranz: linearer Abschlussfehler, konstanter Anteil (mm)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>A traverse may misclose by this plus the ppm. With 1:N too, the stricter counts.</source>
      <translation>Der Abschlussfehler darf diesen Wert plus den ppm-Anteil betragen. Ist auch 1:N gesetzt, gilt die strengere Grenze.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>Tolerance: linear misclosure, ppm</source>
      <translation>Toleranz: linearer Abschlussfehler, ppm</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>Parts per million of the traverse's length, added to the constant.</source>
      <translation>Millionstel der Zuglänge, zum konstanten Anteil addiert.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>Tolerance: confidence semi-axis of a point (mm)</source>
      <translation>Toleranz: Konfidenzhalbachse eines Punktes (mm)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>The largest semi-major axis that a point's confidence ellipse may have. Adjusted heights are held to it with half their confidence interval.</source>
      <translation>Die größte zulässige große Halbachse der Konfidenzellipse eines Punktes. Bei ausgeglichenen Höhen gilt sie für das halbe Konfidenzintervall.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>Tolerance: relative precision, constant (mm)</source>
      <translation>Toleranz: relative Genauigkeit, konstanter Anteil (mm)</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>The semi-major axis of the relative confidence ellipse may be this plus the ppm. It applies to the pairs and corners asked for, or else to every observed pair.</source>
      <translation>Die große Halbachse der relativen Konfidenzellipse darf diesen Wert plus den ppm-Anteil betragen. Das gilt für die angeforderten Paare und Grenzpunkte, sonst für jedes beobachtete Paar.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>Tolerance: relative precision, ppm</source>
      <translation>Toleranz: relative Genauigkeit, ppm</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>Parts per million of the distance between the two points, added to the constant.</source>
      <translation>Millionstel des Abstands der beiden Punkte, zum konstanten Anteil addiert.</translation>
    </message>
    <message>
      <location filename="../jobs/parameters/tolerance_parameters.py" />
      <source>{name} is 0, which is no tolerance. Enter a limit, or leave it empty.</source>
      <translation>{name} ist 0, und das ist keine Toleranz. Geben Sie einen Grenzwert ein, oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
      <location filename="../jobs/reading.py" />
      <source>{table} is in {own}, not in {other}. Leave the CRS empty, or reproject it.</source>
      <translation>{table} liegt in {own} vor, nicht in {other}. Lassen Sie das KBS leer, oder reprojizieren Sie den Layer.</translation>
    </message>
    <message>
      <location filename="../jobs/reading.py" />
      <source>The CRS has its heights in {vertical}, but they are read and written in {unit}, like the coordinates. Name their unit in the header, as in “height [ft]”.</source>
      <translation>Das KBS führt Höhen in {vertical}; gelesen und geschrieben werden sie aber in {unit}, wie die Koordinaten. Nennen Sie ihre Einheit in der Überschrift, etwa „height [ft]“.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/distortion.py" />
      <source>The layer or extent covers no area, so there is nothing to map. Choose an area under EXTENT.</source>
      <translation>Der Layer oder die Ausdehnung hat keine Fläche; es gibt nichts darzustellen. Wählen Sie ein Gebiet unter EXTENT.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/distortion.py" />
      <source>The map would have {columns} × {rows} cells, more than {most} million. Choose larger cells or a smaller extent.</source>
      <translation>Die Karte hätte {columns} × {rows} Zellen, mehr als {most} Millionen. Wählen Sie größere Zellen oder eine kleinere Ausdehnung.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/distortion.py" />
      <source>{crs} has no area of use. Choose an extent under EXTENT.</source>
      <translation>Für {crs} ist kein Anwendungsgebiet festgelegt. Wählen Sie eine Ausdehnung unter EXTENT.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/distortion.py" />
      <source>from the DEM {name}</source>
      <translation>aus dem DGM {name}</translation>
    </message>
    <message>
      <location filename="../jobs/scale/distortion.py" />
      <source>Cells outside the domain of the projection ({count}) have no value.</source>
      <translation>Zellen außerhalb des Definitionsbereichs der Abbildung ({count}) haben keinen Wert.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/distortion.py" />
      <source>Cells where the DEM has no data ({count}) have no value. A constant height would fill them.</source>
      <translation>Zellen, in denen das DGM keine Daten hat ({count}), haben keinen Wert. Eine konstante Höhe würde sie füllen.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/distortion.py" />
      <source>The map would be empty. Check the extent and the CRS.</source>
      <translation>Die Karte wäre leer. Prüfen Sie die Ausdehnung und das KBS.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/distortion.py" />
      <source>The projection is not conformal, so lengths can be distorted more than the map shows. To compare CRSs, set MEASURE to the worst direction.</source>
      <translation>Die Abbildung ist nicht konform; Längen können daher stärker verzerrt sein, als die Karte zeigt. Um KBS zu vergleichen, stellen Sie MEASURE auf die ungünstigste Richtung.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/distortion.py" />
      <source>The distortion runs from {low:+.1f} to {high:+.1f} ppm; its mean is {mean:+.1f} ppm.</source>
      <translation>Die Verzerrung reicht von {low:+.1f} bis {high:+.1f} ppm; im Mittel beträgt sie {mean:+.1f} ppm.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/feature_heights.py" />
      <source>Heights: {origin}, in {unit}, with a geoid separation of {separation:+.2f} m.</source>
      <translation>Höhen: {origin}, in {unit}, mit einer Geoidundulation von {separation:+.2f} m.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/feature_heights.py" />
      <source>none given, so 0 throughout</source>
      <translation>keine angegeben, daher überall 0</translation>
    </message>
    <message>
      <location filename="../jobs/scale/feature_heights.py" />
      <source>{height:g} throughout</source>
      <translation>überall {height:g}</translation>
    </message>
    <message>
      <location filename="../jobs/scale/feature_heights.py" />
      <source>from the field {field}</source>
      <translation>aus dem Feld {field}</translation>
    </message>
    <message>
      <location filename="../jobs/scale/feature_heights.py" />
      <source>from the geometry's Z</source>
      <translation>aus dem Z-Wert der Geometrie</translation>
    </message>
    <message>
      <location filename="../jobs/scale/feature_heights.py" />
      <source>No place on earth has their height, so it counts as missing.</source>
      <translation>Kein Ort der Erde hat ihre Höhe; sie gilt daher als fehlend.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/feature_heights.py" />
      <source>The field {field} is not used, because not all of it is plain numbers. Choose it under HEIGHT_FIELD to see which cells.</source>
      <translation>Das Feld {field} wird nicht verwendet, weil es nicht nur reine Zahlen enthält. Wählen Sie es unter HEIGHT_FIELD, um die betroffenen Zellen zu sehen.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/feature_heights.py" />
      <source>They have no height, so their values on the ground are NULL.</source>
      <translation>Sie haben keine Höhe; ihre Werte im Gelände sind daher NULL.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/features.py" />
      <source>The input has no CRS. Choose the one it is in under CRS.</source>
      <translation>Die Eingabe hat kein KBS. Wählen Sie unter CRS das, in dem sie vorliegt.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/features.py" />
      <source>{crs} is not a projected CRS, so it has no scale. Choose a projected one under CRS, such as the national grid or the UTM zone.</source>
      <translation>Kein projiziertes KBS und daher ohne Maßstab: {crs}. Wählen Sie unter CRS ein projiziertes, etwa das Landessystem oder die UTM-Zone.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/features.py" />
      <source>{layer} has no field {field}. Choose one of: {fields}.</source>
      <translation>{layer} hat kein Feld {field}. Wählen Sie eines von: {fields}.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/features.py" />
      <source>{layer}, feature {id}, {field}: “{value}” is not a plain number. Write it without a unit or thousands separator, or empty the cell.</source>
      <translation>{layer}, Objekt {id}, {field}: „{value}“ ist keine reine Zahl. Schreiben Sie den Wert ohne Einheit und Tausendertrennzeichen, oder leeren Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/features.py" />
      <source>{layer}, {count} of {total} features: {what} Feature ids: {ids}.</source>
      <translation>{layer}, {count} von {total} Objekten: {what} Objektkennungen: {ids}.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/features.py" />
      <source>They have no geometry, so their values are NULL.</source>
      <translation>Sie haben keine Geometrie; ihre Werte sind daher NULL.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/features.py" />
      <source>They lie outside the domain of the projection, so their values are NULL.</source>
      <translation>Sie liegen außerhalb des Definitionsbereichs der Abbildung; ihre Werte sind daher NULL.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/features.py" />
      <source>They lie far outside the area that {crs} is meant for. Check the CRS.</source>
      <translation>Sie liegen weit außerhalb des Gebiets, für das {crs} vorgesehen ist. Prüfen Sie das KBS.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>Grid length</source>
      <translation>Länge im Gitter</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>Ellipsoid length</source>
      <translation>Länge auf dem Ellipsoid</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>Ground length</source>
      <translation>Länge im Gelände</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>Mean scale (grid ÷ ellipsoid)</source>
      <translation>Mittlerer Maßstab (Gitter ÷ Ellipsoid)</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>Ground distance</source>
      <translation>Geländestrecke</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>They are not valid polygons, so their areas may be wrong. Use “Fix geometries”.</source>
      <translation>Sie sind keine gültigen Polygone; ihre Flächen können daher falsch sein. Verwenden Sie „Geometrien reparieren“.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>Grid area</source>
      <translation>Fläche im Gitter</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>Ellipsoid area</source>
      <translation>Fläche auf dem Ellipsoid</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>Ground area</source>
      <translation>Fläche im Gelände</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>Arc to chord at the start</source>
      <translation>Richtungsreduktion am Anfang</translation>
    </message>
    <message>
      <location filename="../jobs/scale/line_factors.py" />
      <source>Arc to chord at the end</source>
      <translation>Richtungsreduktion am Ende</translation>
    </message>
    <message>
      <location filename="../jobs/scale/point_factors.py" />
      <source>{crs} is not conformal: the scale depends on the direction, here from {low:+.1f} to {high:+.1f} ppm. The fields scale and comb_fac hold for areas; for a distance, use “Scale of lines and areas”.</source>
      <translation>Nicht konform: {crs}. Der Maßstab hängt von der Richtung ab, hier von {low:+.1f} bis {high:+.1f} ppm. Die Felder scale und comb_fac gelten für Flächen; für eine Strecke verwenden Sie „Maßstab von Linien und Flächen“.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/point_factors.py" />
      <source>Scale (root of the areal scale)</source>
      <translation>Maßstab (Wurzel des Flächenmaßstabs)</translation>
    </message>
    <message>
      <location filename="../jobs/scale/point_factors.py" />
      <source>Scale along the meridian</source>
      <translation>Maßstab im Meridian</translation>
    </message>
    <message>
      <location filename="../jobs/scale/point_factors.py" />
      <source>Scale along the parallel</source>
      <translation>Maßstab im Parallelkreis</translation>
    </message>
    <message>
      <location filename="../jobs/scale/point_factors.py" />
      <source>Meridian convergence</source>
      <translation>Meridiankonvergenz</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_constants.py" />
      <source>Only Gauss-Krüger's origin can be moved. Clear MOVED_ORIGIN.</source>
      <translation>Nur bei Gauß-Krüger lässt sich der Ursprung verschieben. Leeren Sie MOVED_ORIGIN.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_constants.py" />
      <source>Series: {series}. Ellipsoid: a = {major:.3f} m, 1/f = {inverse:.7f}. Origin: latitude {latitude:.8f}°, east {east:.3f} m, north {north:.3f} m, scale {scale:.10f}.</source>
      <translation>Reihe: {series}. Ellipsoid: a = {major:.3f} m, 1/f = {inverse:.7f}. Ursprung: Breite {latitude:.8f}°, Rechtswert {east:.3f} m, Hochwert {north:.3f} m, Maßstab {scale:.10f}.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_constants.py" />
      <source>Typed constants ({names}) need a series chosen under SERIES. Choose one, or clear them to take everything from the CRS.</source>
      <translation>Eingegebene Konstanten ({names}) brauchen eine unter SERIES gewählte Reihe. Wählen Sie eine, oder leeren Sie die Konstanten, um alles aus dem KBS zu übernehmen.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_constants.py" />
      <source>The points have no CRS. Choose a series under SERIES and type its constants.</source>
      <translation>Die Punkte haben kein KBS. Wählen Sie unter SERIES eine Reihe und geben Sie ihre Konstanten ein.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_constants.py" />
      <source>{crs} is of none of the four kinds that have a series: transverse Mercator, oblique stereographic, Lambert's conformal cone and Swiss oblique Mercator. Use “Scale factors at points”, or choose a series under SERIES and type its constants.</source>
      <translation>Für {crs} gibt es keine Reihe, sondern nur für die transversale Mercatorabbildung, die schiefachsige stereographische Abbildung, Lamberts konforme Kegelabbildung und die schiefachsige Schweizer Mercatorabbildung. Verwenden Sie „Maßstabsfaktoren an Punkten“, oder wählen Sie unter SERIES eine Reihe und geben Sie ihre Konstanten ein.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_constants.py" />
      <source>This series needs the latitude of its origin: fill in ORIGIN_LATITUDE.</source>
      <translation>Diese Reihe braucht die Breite ihres Ursprungs: Füllen Sie ORIGIN_LATITUDE aus.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_constants.py" />
      <source>An ellipsoid of your own needs both SEMI_MAJOR and INVERSE_FLATTENING (about 300, or 0 for a sphere), and none chosen under ELLIPSOID.</source>
      <translation>Ein eigenes Ellipsoid braucht SEMI_MAJOR und INVERSE_FLATTENING (etwa 300, oder 0 für eine Kugel); unter ELLIPSOID darf dann keines gewählt sein.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>They lie beyond the range where the series holds, at most {range:.0f} km from its origin. It is off by up to {ppm:.3g} ppm; use the field exact, and check the false origin.</source>
      <translation>Sie liegen außerhalb des Gültigkeitsbereichs der Reihe, der höchstens {range:.0f} km vom Ursprung reicht. Sie weicht um bis zu {ppm:.3g} ppm ab; verwenden Sie das Feld exact, und prüfen Sie die Koordinatenzuschläge.</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>Scale by the series</source>
      <translation>Maßstab aus der Reihe</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>Exact scale</source>
      <translation>Strenger Maßstab</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>Series − exact</source>
      <translation>Reihe − streng</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>x, north of the origin</source>
      <translation>x, nördlich des Ursprungs</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>y, east of the origin</source>
      <translation>y, östlich des Ursprungs</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>North of the origin</source>
      <translation>Nördlich des Ursprungs</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>R = √(MN)</source>
      <translation>R = √(MN)</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>Term</source>
      <translation>Glied</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>Coefficient for x and y in units of R</source>
      <translation>Koeffizient für x und y in Einheiten von R</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>Coefficient for x and y in {unit}</source>
      <translation>Koeffizient für x und y in {unit}</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>Latitude of the origin</source>
      <translation>Breite des Ursprungs</translation>
    </message>
    <message>
      <location filename="../jobs/scale/series_terms.py" />
      <source>Term in {powers}</source>
      <translation>Glied in {powers}</translation>
    </message>
    <message>
      <location filename="../jobs/set_reduction.py" />
      <source>Outlier limit (standard deviations)</source>
      <translation>Ausreißergrenze (Standardabweichungen)</translation>
    </message>
    <message>
      <location filename="../jobs/set_reduction.py" />
      <source>How far a pointing may lie from the median of its repeats. The sd is the one entered, or the setup's own scatter where that is larger.</source>
      <translation>Wie weit eine Einzelmessung vom Median ihrer Wiederholungen abweichen darf. Es gilt die eingegebene Standardabweichung oder, falls größer, die Streuung der Aufstellung.</translation>
    </message>
    <message>
      <location filename="../jobs/set_reduction.py" />
      <source>Leave outlying pointings out of the means</source>
      <translation>Ausreißer aus den Mitteln ausschließen</translation>
    </message>
    <message>
      <location filename="../jobs/set_reduction.py" />
      <source>They stay in the output as rows of their own, with use 0.</source>
      <translation>Sie bleiben als eigene Zeilen mit use = 0 in der Ausgabe.</translation>
    </message>
    <message>
      <location filename="../jobs/set_reduction.py" />
      <source>The input has correlations. To keep them, also create the output of covariances, and adjust with that.</source>
      <translation>Die Eingabe hat Korrelationen. Um sie zu erhalten, erzeugen Sie auch die Ausgabe der Kovarianzen und gleichen Sie damit aus.</translation>
    </message>
    <message>
      <location filename="../jobs/single_points.py" />
      <source>Which of two solutions</source>
      <translation>Welche von zwei Lösungen</translation>
    </message>
    <message>
      <location filename="../jobs/single_points.py" />
      <source>Scatter of the cuts</source>
      <translation>Streuung der Schnitte</translation>
    </message>
    <message>
      <location filename="../jobs/single_points.py" />
      <source>Flat cut</source>
      <translation>Schleifender Schnitt</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_comparison.py" />
      <source>Largest shift from least squares</source>
      <translation>Größte Verschiebung gegenüber kleinsten Quadraten</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_comparison.py" />
      <source>Largest shift at</source>
      <translation>Größte Verschiebung bei</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_comparison.py" />
      <source>Shift by {method}</source>
      <translation>Verschiebung, {method}</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_comparison.py" />
      <source>Shift from least squares</source>
      <translation>Verschiebung gegenüber kleinsten Quadraten</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>sd of the misclosure along</source>
      <translation>σ Abschlussfehler längs</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>sd of the misclosure across</source>
      <translation>σ Abschlussfehler quer</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>sd across, Hubeny</source>
      <translation>σ quer, Hubeny</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>Linear misclosure at {level:g} %</source>
      <translation>Linearer Abschlussfehler bei {level:g} %</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>sd of the angular misclosure</source>
      <translation>σ Winkelabschlussfehler</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>Angular misclosure at {level:g} %</source>
      <translation>Winkelabschlussfehler bei {level:g} %</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>sd along, {method}</source>
      <translation>σ längs, {method}</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>sd across, {method}</source>
      <translation>σ quer, {method}</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>Standard ellipse: major, {method}</source>
      <translation>Standardellipse: große Halbachse, {method}</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>sd along, Hubeny</source>
      <translation>σ längs, Hubeny</translation>
    </message>
    <message>
      <location filename="../jobs/traverse_plans.py" />
      <source>sd across, Hubeny's approximation</source>
      <translation>σ quer, Näherung nach Hubeny</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>sd along the traverse</source>
      <translation>σ in Zugrichtung</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>sd across the traverse</source>
      <translation>σ quer zur Zugrichtung</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>Start</source>
      <translation>Anfang</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>End</source>
      <translation>Ende</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>Oriented</source>
      <translation>Richtungsanschluss</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>Legs</source>
      <translation>Seiten</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>Angles in the misclosure</source>
      <translation>Winkel im Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>Misclosure {axis}</source>
      <translation>Abschlussfehler {axis}</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>Misclosure along</source>
      <translation>Abschlussfehler längs</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>Misclosure across</source>
      <translation>Abschlussfehler quer</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>N of 1:N</source>
      <translation>N von 1:N</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>Most bent angle</source>
      <translation>Größte Winkeländerung</translation>
    </message>
    <message>
      <location filename="../jobs/traverses.py" />
      <source>Most bent at</source>
      <translation>Größte Winkeländerung bei</translation>
    </message>
    <message>
      <location filename="../api/call.py" />
      <source>{name} must be the path of a file.</source>
      <translation>{name} muss der Pfad einer Datei sein.</translation>
    </message>
    <message>
      <location filename="../api/call.py" />
      <source>{function} has no parameter {name}. The most alike are: {names}. Outputs need no parameter: they are attributes of the result.</source>
      <translation>{function} hat keinen Parameter {name}. Am ähnlichsten sind: {names}. Ausgaben brauchen keinen Parameter: Sie sind Attribute des Ergebnisses.</translation>
    </message>
    <message>
      <location filename="../api/call.py" />
      <source>{name} is missing.</source>
      <translation>{name} fehlt.</translation>
    </message>
    <message>
      <location filename="../api/call.py" />
      <source>{name} cannot be {value}. It takes: {allowed}.</source>
      <translation>{name} kann nicht {value} sein. Erlaubt ist: {allowed}.</translation>
    </message>
    <message>
      <location filename="../api/call.py" />
      <source>{path} is the input {name}, and is not overwritten. Choose another file.</source>
      <translation>{path} ist die Eingabe {name} und wird nicht überschrieben. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../api/call.py" />
      <source>rows from Python</source>
      <translation>Zeilen aus Python</translation>
    </message>
    <message>
      <location filename="../api/call.py" />
      <source>text</source>
      <translation>Text</translation>
    </message>
    <message>
      <location filename="../api/call.py" />
      <source>a number</source>
      <translation>eine Zahl</translation>
    </message>
    <message>
      <location filename="../api/call.py" />
      <source>a number from {low:g} up</source>
      <translation>eine Zahl ab {low:g}</translation>
    </message>
    <message>
      <location filename="../api/call.py" />
      <source>a number from {low:g} to {high:g}</source>
      <translation>eine Zahl von {low:g} bis {high:g}</translation>
    </message>
    <message>
      <location filename="../api/given_area.py" />
      <source>extent must be four numbers that enclose an area: left, bottom, right, top.</source>
      <translation>extent muss aus vier Zahlen bestehen, die eine Fläche umschließen: links, unten, rechts, oben.</translation>
    </message>
    <message>
      <location filename="../api/given_area.py" />
      <source>dem must be a two-dimensional array of heights, and extent must say where it lies. A raster file can be read only by the algorithm in QGIS.</source>
      <translation>dem muss ein zweidimensionales Array von Höhen sein, und extent muss sagen, wo es liegt. Eine Rasterdatei kann nur der Algorithmus in QGIS lesen.</translation>
    </message>
    <message>
      <location filename="../api/given_rows.py" />
      <source>{file} can be read only by the algorithms in QGIS. For Python, save the table as CSV, or give its rows.</source>
      <translation>{file} können nur die Algorithmen in QGIS lesen. Speichern Sie die Tabelle für Python als CSV, oder übergeben Sie ihre Zeilen.</translation>
    </message>
    <message>
      <location filename="../api/given_rows.py" />
      <source>{name} must be the path of a file, or a list of rows that map column names to cells. A point may also be given as x, y, and a line as a list of such pairs.</source>
      <translation>{name} muss der Pfad einer Datei sein oder eine Liste von Zeilen, die Spaltennamen auf Zellen abbilden. Ein Punkt darf auch als x, y angegeben werden und eine Linie als Liste solcher Paare.</translation>
    </message>
    <message>
      <location filename="../api/given_shapes.py" />
      <source>{name} must be a table with a column wkt, or a list of lines or polygons.</source>
      <translation>{name} muss eine Tabelle mit einer Spalte wkt sein oder eine Liste von Linien oder Polygonen.</translation>
    </message>
    <message>
      <location filename="../api/given_shapes.py" />
      <source>{table}, row {row}: “{value}” is not a line or a closed polygon of straight segments.</source>
      <translation>{table}, Zeile {row}: „{value}“ ist weder eine Linie noch ein geschlossenes Polygon aus geraden Stücken.</translation>
    </message>
    <message>
      <location filename="../api/given_shapes.py" />
      <source>{table} has both lines and polygons. Give them apart.</source>
      <translation>{table} enthält Linien und Polygone. Übergeben Sie sie getrennt.</translation>
    </message>
    <message>
      <location filename="../api/given_shapes.py" />
      <source>{name} must be a list of lines, each a list of x, y pairs.</source>
      <translation>{name} muss eine Liste von Linien sein, jede eine Liste von Paaren x, y.</translation>
    </message>
    <message>
      <location filename="../api/given_survey.py" />
      <source>Only the points that were given are used, not those of the file.</source>
      <translation>Es werden nur die übergebenen Punkte verwendet, nicht die der Datei.</translation>
    </message>
    <message>
      <location filename="../api/returned.py" />
      <source>This result has no layer {name}. Its layers are: {names}.</source>
      <translation>Dieses Ergebnis hat keinen Layer {name}. Seine Layer sind: {names}.</translation>
    </message>
    <message>
      <location filename="../api/returned.py" />
      <source>{function} makes no report.</source>
      <translation>{function} erstellt keinen Bericht.</translation>
    </message>
    <message>
      <location filename="../api/survey_functions.py" />
      <source>{file} is missing, or is not an instrument's or Gama's file. A table needs no import: give its path to the function that adjusts it.</source>
      <translation>{file} fehlt oder ist keine Datei eines Instruments oder von Gama. Eine Tabelle braucht keinen Import: Übergeben Sie ihren Pfad der Funktion, die sie ausgleicht.</translation>
    </message>
    <message>
      <location filename="../api/survey_functions.py" />
      <source>Field file</source>
      <translation>Messdatei</translation>
    </message>
    <message>
      <location filename="../processing_provider/adjusting_algorithm.py" />
      <source>Number of points with two solutions</source>
      <translation>Anzahl der Punkte mit zwei Lösungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/adjusting_algorithm.py" />
      <source>Largest height misclosure</source>
      <translation>Größter Höhenabschlussfehler</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/adjustnetwork.py" />
      <source>Adjust network</source>
      <translation>Netz ausgleichen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/adjustnetwork.py" />
      <source>survey,least squares,adjustment,control,free network,levelling,3D,GNSS,blunder,data snooping,error ellipse</source>
      <translation>survey,least squares,adjustment,control,free network,levelling,3D,GNSS,blunder,data snooping,error ellipse,Vermessung,kleinste Quadrate,Ausgleichung,Netzausgleichung,Festpunkte,freies Netz,Nivellement,grober Fehler,Fehlerellipse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/adjustnetwork.py" />
      <source>Adjusts any survey network by least squares, and tells you which observation is wrong. Use it for traverses with junctions, control and monitoring networks, levelling, and total-station or GNSS work in three dimensions.

In go a table of observations (station, target, and any of direction, angle, azimuth, distance, slope_dist, zenith, dh) and the known points. New points need no starting values. Without fixed points, or without any points at all, the network is adjusted as a free one.

Out come the adjusted points with their precision, every observation with its residual and status, error ellipses, and a report that starts with the verdict.

Set the standard deviations to those of your instrument: the tests rest on them.</source>
      <translation>Gleicht ein beliebiges Vermessungsnetz nach der Methode der kleinsten Quadrate aus und zeigt, welche Beobachtung falsch ist. Geeignet für Polygonzüge mit Knotenpunkten, Festpunkt- und Überwachungsnetze, Nivellements sowie dreidimensionale Tachymeter- oder GNSS-Messungen.

Eingabe: eine Tabelle der Beobachtungen (station, target und beliebige der Spalten direction, angle, azimuth, distance, slope_dist, zenith, dh) und die bekannten Punkte. Neupunkte brauchen keine Näherungswerte. Ohne Festpunkte oder ganz ohne Punkte wird das Netz frei ausgeglichen.

Ausgabe: die ausgeglichenen Punkte mit ihrer Genauigkeit, jede Beobachtung mit Verbesserung und Status, Fehlerellipsen und ein Bericht, der mit der Beurteilung beginnt.

Stellen Sie die Standardabweichungen auf die Ihres Instruments ein: Die Tests beruhen darauf.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/adjusttraverse.py" />
      <source>Adjust traverse</source>
      <translation>Polygonzug ausgleichen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/adjusttraverse.py" />
      <source>survey,traverse,misclosure,closure,loop,link,least squares,compass rule,Bowditch,transit,Crandall,bearings,deed,side shots</source>
      <translation>survey,traverse,misclosure,closure,loop,link,least squares,compass rule,Bowditch,transit,Crandall,bearings,deed,side shots,Vermessung,Polygonzug,Abschlussfehler,Widerspruch,Ringpolygon,kleinste Quadrate,streckenproportional,Richtungswinkel,Polarpunkte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/adjusttraverse.py" />
      <source>Computes link, loop and open traverses with their side shots, gives their misclosures, and names the likeliest angle or leg if one fails. Use it for a chain of stations; for a web of sights, use Adjust network.

In go the known points and a table of observations in any order: station, target, distance, and an angle with its backsight, a direction or an azimuth. Slope distances, zenith angles and readings in both faces will do. A traverse column keeps several traverses apart.

Out come the adjusted points with their precision (and heights, where the observations give them), every observation with what the method did to it, error ellipses, the traverses with their misclosures, and a report.</source>
      <translation>Berechnet beidseitig angeschlossene Züge, Ringpolygone und offene Züge samt polar angehängten Punkten, gibt ihre Abschlussfehler an und nennt bei einem fehlerhaften Zug den Winkel oder die Seite, die am wahrscheinlichsten falsch ist. Geeignet für eine Kette von Standpunkten; für vermaschte Visuren verwenden Sie „Netz ausgleichen“.

Eingabe: die bekannten Punkte und eine Tabelle der Beobachtungen in beliebiger Reihenfolge: station, target, distance und ein Winkel (angle) mit seinem Rückblick (backsight), eine Richtung (direction) oder ein Richtungswinkel (azimuth). Auch Schrägstrecken, Zenitwinkel und Ablesungen in beiden Fernrohrlagen sind möglich. Eine Spalte traverse trennt mehrere Züge.

Ausgabe: die ausgeglichenen Punkte mit ihrer Genauigkeit (und Höhen, soweit die Beobachtungen sie ergeben), jede Beobachtung mit ihrer Verbesserung durch das Verfahren, Fehlerellipsen, die Züge mit ihren Abschlussfehlern und ein Bericht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/adjusttraverse.py" />
      <source>A line for each traverse, with its misclosures.</source>
      <translation>Eine Linie je Polygonzug, mit seinen Abschlussfehlern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparetraversemethods.py" />
      <source>Compare traverse methods</source>
      <translation>Polygonzugverfahren vergleichen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparetraversemethods.py" />
      <source>survey,traverse,compare,least squares,compass rule,Bowditch,transit,Crandall,Candida</source>
      <translation>survey,traverse,compare,least squares,compass rule,Bowditch,transit,Crandall,Candida,Vermessung,Polygonzug,Vergleich,kleinste Quadrate,streckenproportional,Näherungsverfahren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparetraversemethods.py" />
      <source>Adjusts the same traverses by least squares and by each classical rule. Use it to see whether the choice of method matters, or to find out how old coordinates were computed.

In go the known points and the observations, as for Adjust traverse.

Out come the least-squares result; every point as each method places it, with its shift from least squares; each traverse by each method, with its largest shift and the angle that was bent most; and a report with all of them side by side. A rule that is undefined for a traverse is left out, with the reason.</source>
      <translation>Gleicht dieselben Polygonzüge nach kleinsten Quadraten und nach jedem klassischen Näherungsverfahren aus. So sehen Sie, ob die Wahl des Verfahrens eine Rolle spielt, oder finden heraus, wie alte Koordinaten berechnet wurden.

Eingabe: die bekannten Punkte und die Beobachtungen, wie für „Polygonzug ausgleichen“.

Ausgabe: das Ergebnis nach kleinsten Quadraten; jeder Punkt nach jedem Verfahren, mit seiner Verschiebung gegenüber kleinsten Quadraten; jeder Zug nach jedem Verfahren, mit der größten Verschiebung und dem am stärksten geänderten Winkel; und ein Bericht, der alle nebeneinanderstellt. Ein Verfahren, das für einen Zug nicht definiert ist, entfällt mit Angabe des Grundes.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparetraversemethods.py" />
      <source>A line for each traverse and method.</source>
      <translation>Eine Linie je Polygonzug und Verfahren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparetraversemethods.py" />
      <source>Points by each method</source>
      <translation>Punkte nach jedem Verfahren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparetraversemethods.py" />
      <source>A point for each method, with its shift from least squares.</source>
      <translation>Ein Punkt je Verfahren, mit seiner Verschiebung gegenüber kleinsten Quadraten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/distortionmap.py" />
      <source>Distortion map</source>
      <translation>Verzerrungskarte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/distortionmap.py" />
      <source>linear distortion,scale factor,combined factor,ppm,raster,DEM,low distortion projection</source>
      <translation>linear distortion,scale factor,combined factor,ppm,raster,DEM,low distortion projection,Längenverzerrung,Maßstabsfaktor,Gesamtmaßstab,DGM,verzerrungsarme Abbildung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/distortionmap.py" />
      <source>Maps by how many ppm lengths in the grid of a projected CRS differ from those on the ellipsoid or, with heights, from those on the ground.

In: a CRS, an extent or a layer that gives one, and optionally a DEM or a constant height. Out: a raster that is blue where the grid is too short and red where it is too long, and its minimum, maximum, mean and root mean square.

Use it to see where distances need reducing, or in a model to compare candidate CRSs for a project.</source>
      <translation>Stellt dar, um wie viele ppm Längen im Gitter eines projizierten KBS von denen auf dem Ellipsoid oder, mit Höhen, von denen im Gelände abweichen.

Eingabe: ein KBS, eine Ausdehnung oder ein Layer, der sie vorgibt, und wahlweise ein DGM oder eine konstante Höhe. Ausgabe: ein Raster, blau, wo Längen im Gitter zu kurz, und rot, wo sie zu lang sind, dazu Minimum, Maximum, Mittel und quadratisches Mittel.

So sehen Sie, wo Strecken reduziert werden müssen, oder vergleichen in einem Modell mögliche KBS für ein Projekt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/distortionmap.py" />
      <source>Distortion (ppm)</source>
      <translation>Verzerrung (ppm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/distortionmap.py" />
      <source>A GeoTIFF in the projected CRS.</source>
      <translation>Ein GeoTIFF im projizierten KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/distortionmap.py" />
      <source>Minimum (ppm)</source>
      <translation>Minimum (ppm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/distortionmap.py" />
      <source>Maximum (ppm)</source>
      <translation>Maximum (ppm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/distortionmap.py" />
      <source>Mean (ppm)</source>
      <translation>Mittel (ppm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/distortionmap.py" />
      <source>Root mean square (ppm)</source>
      <translation>Quadratisches Mittel (ppm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exportgama.py" />
      <source>Export to GNU Gama</source>
      <translation>Nach GNU Gama exportieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exportgama.py" />
      <source>survey,gama,gama-local,gkf,xml,export,cross-check,adjustment</source>
      <translation>survey,gama,gama-local,gkf,xml,export,cross-check,adjustment,Vermessung,Gegenrechnung,Ausgleichung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exportgama.py" />
      <source>Writes a network as the XML that GNU Gama's gama-local adjusts. Use it to have a result checked by an independent program.

In go the same tables and standard deviations as for “Adjust network”.

Out comes one file, in metres and gon, with x to the north. Two-face readings are averaged, and every observation carries its standard deviation and every new point a starting value, so that Gama solves exactly the same problem.</source>
      <translation>Schreibt ein Netz als XML, das gama-local von GNU Gama ausgleicht. So lassen Sie ein Ergebnis von einem unabhängigen Programm prüfen.

Eingabe: dieselben Tabellen und Standardabweichungen wie für „Netz ausgleichen“.

Ausgabe: eine Datei in Meter und Gon, mit x nach Norden. Ablesungen in zwei Fernrohrlagen werden gemittelt, jede Beobachtung erhält ihre Standardabweichung und jeder Neupunkt Näherungskoordinaten, sodass Gama genau dieselbe Aufgabe löst.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exportgama.py" />
      <source>Gama input (*.gkf);;XML files (*.xml)</source>
      <translation>Gama-Eingabe (*.gkf);;XML-Dateien (*.xml)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exportgama.py" />
      <source>For gama-local; “Import survey” reads it too.</source>
      <translation>Für gama-local; auch „Messdaten importieren“ liest sie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exportgama.py" />
      <source>Gama input file</source>
      <translation>Gama-Eingabedatei</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importsurvey.py" />
      <source>Import field data</source>
      <translation>Messdaten importieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importsurvey.py" />
      <source>import,total station,raw data,field book,level,Leica,GSI,Carlson,RW5,Sokkia,SDR,Nikon,Trimble,Zeiss,M5,JobXML,LandXML,Gama,CSV</source>
      <translation>import,total station,raw data,field book,level,Leica,GSI,Carlson,RW5,Sokkia,SDR,Nikon,Trimble,Zeiss,M5,JobXML,LandXML,Gama,CSV,Tachymeter,Totalstation,Rohdaten,Messdaten,Feldbuch,Nivellier</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importsurvey.py" />
      <source>Reads an instrument's file: Leica GSI, Carlson RW5, Sokkia SDR, Nikon RAW, Trimble/Zeiss M5, Trimble JobXML or LandXML. It also reads GNU Gama networks, and tables in text files, workbooks and GeoPackages. The format is recognised by the content.

Out come points and observations, with their units, codes and lines in the file, that go into the adjusting algorithms as they are. Keyed-in control is fixed; coordinates that the instrument computed are only starting values. The log counts what was not used, and says what had to be assumed.

Use it as the first step after downloading a job.</source>
      <translation>Liest die Datei eines Instruments: Leica GSI, Carlson RW5, Sokkia SDR, Nikon RAW, Trimble/Zeiss M5, Trimble JobXML oder LandXML. Gelesen werden auch Netze von GNU Gama sowie Tabellen in Textdateien, Arbeitsmappen und GeoPackages. Das Format wird am Inhalt erkannt.

Ausgabe: Punkte und Beobachtungen mit ihren Einheiten, Codes und Dateizeilen, die unverändert in die Ausgleichungsalgorithmen gehen. Eingegebene Festpunkte sind fest; vom Instrument berechnete Koordinaten sind nur Näherungswerte. Das Protokoll zählt, was nicht verwendet wurde, und nennt, was angenommen werden musste.

Dies ist der erste Schritt nach dem Auslesen eines Jobs.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importsurvey.py" />
      <source>The file as it came from the instrument; its extension does not matter.</source>
      <translation>Die Datei, wie sie vom Instrument kommt; ihre Endung spielt keine Rolle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importsurvey.py" />
      <source>Every point named in the file.</source>
      <translation>Jeder in der Datei genannte Punkt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importsurvey.py" />
      <source>One row for each sighting; a line where both its ends have a position.</source>
      <translation>Eine Zeile je Visur; eine Linie, wenn beide Enden Koordinaten haben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importsurvey.py" />
      <source>Correlations between observations; empty unless the file has them.</source>
      <translation>Korrelationen zwischen Beobachtungen; leer, wenn die Datei keine enthält.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importsurvey.py" />
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importsurvey.py" />
      <source>The file was read as a table, because it is none of: {formats}.</source>
      <translation>Die Datei wurde als Tabelle gelesen, weil sie keines dieser Formate hat: {formats}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/intersection.py" />
      <source>survey,forward intersection,triangulation,rays,bearings,Lips,Engel</source>
      <translation>survey,forward intersection,triangulation,rays,bearings,Lips,Engel,Vermessung,Vorwärtsschnitt,Vorwärtseinschneiden,Strahlen,Richtungswinkel,Hochpunkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/intersection.py" />
      <source>Determines new points from rays out of two or more known points. Use it for points that you can see but not occupy, such as a spire or a mast.

In go the known points and a table of azimuths, angles, or directions in sets that also sight a known point. Any number of new points, without starting values. Zenith angles give heights.

Out come the points with their precision, by least squares where there are more rays than needed, and the residuals; on request also the cut of each ray with the next, as Lips's error figure. A point whose rays are parallel or meet behind a station is reported with that reason and does not stop the others.</source>
      <translation>Bestimmt Neupunkte aus Strahlen von zwei oder mehr bekannten Punkten. Geeignet für sichtbare, aber unzugängliche Punkte wie eine Turmspitze oder einen Mast.

Eingabe: die bekannten Punkte und eine Tabelle mit Richtungswinkeln, Winkeln oder Richtungssätzen, die auch einen bekannten Punkt enthalten. Beliebig viele Neupunkte, ohne Näherungswerte. Zenitwinkel ergeben Höhen.

Ausgabe: die Punkte mit ihrer Genauigkeit, bei überschüssigen Strahlen nach kleinsten Quadraten, und die Verbesserungen; auf Wunsch auch der Schnitt jedes Strahls mit dem nächsten, als fehlerzeigende Figur nach Lips. Ein Punkt, dessen Strahlen parallel sind oder sich hinter einem Standpunkt schneiden, wird mit diesem Grund gemeldet und hält die übrigen nicht auf.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/intersection.py" />
      <source>Pairwise cuts</source>
      <translation>Paarweise Schnitte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/intersection.py" />
      <source>Each ray cut with the next, and the cutting angle. Their scatter shows a bad ray.</source>
      <translation>Der Schnitt jedes Strahls mit dem nächsten und der Schnittwinkel. Ihre Streuung zeigt einen fehlerhaften Strahl.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/linescale.py" />
      <source>Scale of lines and areas</source>
      <translation>Maßstab von Linien und Flächen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/linescale.py" />
      <source>line scale factor,grid distance,ground distance,ground area,arc to chord,setting out,ellipsoid,projection</source>
      <translation>line scale factor,grid distance,ground distance,ground area,arc to chord,setting out,ellipsoid,projection,Maßstabsfaktor,Streckenreduktion,Flächenreduktion,Gitterstrecke,Geländestrecke,Richtungsreduktion,Absteckung,Abbildung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/linescale.py" />
      <source>Measures lines and polygons three times: in the grid, on the ellipsoid and on the ground.

In: a line or polygon layer. Heights come from a field, a constant or Z. Out: the same features with their three lengths, the mean scale and the combined factor; lines also get the arc-to-chord correction at both ends, polygons their three areas. A field of distances can be converted from ground to grid or back.

Use it to turn design lengths into the distances to set out, or to compare a parcel's area on the map with its area on the ground.</source>
      <translation>Misst Linien und Polygone dreifach: im Gitter, auf dem Ellipsoid und im Gelände.

Eingabe: ein Linien- oder Polygonlayer. Die Höhen stammen aus einem Feld, einer Konstanten oder Z. Ausgabe: dieselben Objekte mit ihren drei Längen, dem mittleren Maßstab und dem Gesamtmaßstab; Linien erhalten auch die Richtungsreduktion an beiden Enden, Polygone ihre drei Flächen. Ein Feld mit Strecken lässt sich vom Gelände ins Gitter umrechnen oder zurück.

So machen Sie aus Entwurfslängen Absteckmaße oder vergleichen die Fläche eines Flurstücks in der Karte mit der im Gelände.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/linescale.py" />
      <source>Lengths and areas</source>
      <translation>Längen und Flächen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/linescale.py" />
      <source>The features with their measures, in the unit of the projected CRS.</source>
      <translation>Die Objekte mit ihren Maßen, in der Einheit des projizierten KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/pointscale.py" />
      <source>Scale factors at points</source>
      <translation>Maßstabsfaktoren an Punkten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/pointscale.py" />
      <source>point scale factor,combined factor,elevation factor,meridian convergence,distortion,grid,ground,projection</source>
      <translation>point scale factor,combined factor,elevation factor,meridian convergence,distortion,grid,ground,projection,Maßstabsfaktor,Gesamtmaßstab,Höhenreduktion,Meridiankonvergenz,Verzerrung,Gitter,Gelände,Abbildung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/pointscale.py" />
      <source>Gives each point of a layer the scale of a projected CRS, the meridian convergence, and the elevation and combined factors for its height.

In: any point layer. Heights come from a field, a constant or Z. Out: the same points with the fields scale, scale_ns, scale_ew, scale_ppm, converg, elev_fac and comb_fac. A ground distance times comb_fac is the grid distance; a true azimuth less converg is the grid azimuth.

Use it to get the factor for a total station or a site grid, or to see whether a CRS's distortion matters.</source>
      <translation>Gibt jedem Punkt eines Layers den Maßstab eines projizierten KBS, die Meridiankonvergenz sowie Höhenfaktor und Gesamtmaßstab für seine Höhe.

Eingabe: ein beliebiger Punktlayer. Die Höhen stammen aus einem Feld, einer Konstanten oder Z. Ausgabe: dieselben Punkte mit den Feldern scale, scale_ns, scale_ew, scale_ppm, converg, elev_fac und comb_fac. Geländestrecke mal comb_fac ergibt die Gitterstrecke; geographisches Azimut minus converg ergibt den Richtungswinkel.

So erhalten Sie den Faktor für ein Tachymeter oder ein Baustellensystem oder sehen, ob die Verzerrung eines KBS ins Gewicht fällt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/pointscale.py" />
      <source>Scale factors</source>
      <translation>Maßstabsfaktoren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/pointscale.py" />
      <source>The points with their scale factors.</source>
      <translation>Die Punkte mit ihren Maßstabsfaktoren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/polarpoints.py" />
      <source>survey,polar,radiation,side shot,detail,tacheometry,total station,bearing and distance</source>
      <translation>survey,polar,radiation,side shot,detail,tacheometry,total station,bearing and distance,Vermessung,Polaraufnahme,polares Anhängen,Kleinpunkte,Tachymetrie,Tachymeter,Richtungswinkel und Strecke</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/polarpoints.py" />
      <source>Computes points from a direction and a distance out of a known station. Use it for side shots and detail surveys, straight from an instrument's file.

In go the known points and a table of distances with azimuths, angles, or directions in sets that also sight a known point. A new point may be the next station. Zenith angles with instrument and target heights give heights.

Out come the points with their precision and height. Several backsights and points that were measured twice are adjusted by least squares and show their residuals. A point that cannot be computed is reported with its reason and does not stop the others.</source>
      <translation>Berechnet Punkte aus Richtung und Strecke von einem bekannten Standpunkt. Geeignet für polares Anhängen und Detailaufnahmen, direkt aus der Datei eines Instruments.

Eingabe: die bekannten Punkte und eine Tabelle mit Strecken und dazu Richtungswinkeln, Winkeln oder Richtungssätzen, die auch einen bekannten Punkt enthalten. Ein Neupunkt darf der nächste Standpunkt sein. Zenitwinkel mit Instrumenten- und Zielhöhen ergeben Höhen.

Ausgabe: die Punkte mit Genauigkeit und Höhe. Mehrere Anschlussrichtungen und doppelt aufgenommene Punkte werden nach kleinsten Quadraten ausgeglichen und zeigen ihre Verbesserungen. Ein nicht berechenbarer Punkt wird mit dem Grund gemeldet und hält die übrigen nicht auf.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preanalysis.py" />
      <source>Pre-analysis of a network</source>
      <translation>Netzplanung (Präanalyse)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preanalysis.py" />
      <source>survey,planning,design,simulation,network,error ellipse,reliability,optimise</source>
      <translation>survey,planning,design,simulation,network,error ellipse,reliability,optimise,Vermessung,Planung,Netzentwurf,Netz,Fehlerellipse,Zuverlässigkeit,Optimierung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preanalysis.py" />
      <source>Shows how precise and how well checked a network would be, before anything is measured. Use it to plan field work, or to prove that a tolerance can be met.

In go the points, with the role new for the planned ones, and the sights as lines drawn from station to target. A bare line stands for a direction and a distance; a column named measure can list other kinds.

Out come error ellipses, relative ellipses, and each sight's redundancy number and minimal detectable bias. Sights that nothing would check are marked as uncontrolled.

Given a tolerance and candidate sights (a layer, or a range), it proposes sights one by one, by greatest gain, until the tolerance is met. All outputs then include them.</source>
      <translation>Zeigt vor der Messung, wie genau und wie gut kontrolliert ein Netz wäre. So planen Sie den Außendienst oder weisen nach, dass sich eine Toleranz einhalten lässt.

Eingabe: die Punkte, die geplanten mit der Rolle „new“, und die Visuren als Linien vom Standpunkt zum Zielpunkt. Eine Linie ohne Angaben steht für eine Richtung und eine Strecke; eine Spalte namens measure kann andere Arten nennen.

Ausgabe: Fehlerellipsen, relative Ellipsen und für jede Visur der Redundanzanteil und der kleinste aufdeckbare Fehler. Visuren ohne Kontrolle werden als unkontrolliert markiert.

Mit einer Toleranz und möglichen Visuren (ein Layer oder eine Reichweite) werden nacheinander die Visuren mit dem größten Gewinn vorgeschlagen, bis die Toleranz eingehalten ist. Alle Ausgaben schließen sie dann ein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preanalysis.py" />
      <source>Proposed sights</source>
      <translation>Vorgeschlagene Visuren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preanalysis.py" />
      <source>The sights to add, ranked, with the gain of each. Only with candidates.</source>
      <translation>Die zu ergänzenden Visuren nach Rang, jede mit ihrem Gewinn. Nur wenn mögliche Visuren angegeben sind.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preanalysis.py" />
      <source>Number of proposed sights</source>
      <translation>Anzahl vorgeschlagener Visuren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/reducesets.py" />
      <source>Reduce sets</source>
      <translation>Sätze auswerten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/reducesets.py" />
      <source>survey,face,rounds,sets,mean,average,collimation,index error,station adjustment,outlier</source>
      <translation>survey,face,rounds,sets,mean,average,collimation,index error,station adjustment,outlier,Vermessung,Fernrohrlage,Satzmessung,Richtungssätze,Satzmittel,Zielachsfehler,Höhenindexfehler,Stationsausgleichung,Ausreißer</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/reducesets.py" />
      <source>Turns the readings of each setup, in both faces and any number of rounds, into one mean for each target. Use it to check a day's sets before you adjust them; the adjusting algorithms also average two-face readings on their own.

In goes a table of observations in the order they were read: station, target, and direction, zenith, slope_dist or distance. The circle may be shifted between rounds.

Out comes a table of the same form, ready to adjust, with the scatter of each mean and the setup's collimation and index error. Outlying pointings are flagged, and left out only if you say so.</source>
      <translation>Fasst die Ablesungen jeder Aufstellung, in beiden Fernrohrlagen und beliebig vielen Sätzen, zu einem Mittel je Zielpunkt zusammen. So prüfen Sie die Sätze eines Tages vor der Ausgleichung; die Ausgleichungsalgorithmen mitteln Ablesungen in zwei Lagen auch selbst.

Eingabe: eine Tabelle der Beobachtungen in der Reihenfolge der Messung: station, target und direction, zenith, slope_dist oder distance. Der Teilkreis darf zwischen den Sätzen verstellt sein.

Ausgabe: eine Tabelle derselben Form, bereit zur Ausgleichung, mit der Streuung jedes Mittels sowie Zielachs- und Höhenindexfehler der Aufstellung. Ausreißer werden markiert und nur auf Ihren Wunsch ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/reducesets.py" />
      <source>Reduced observations</source>
      <translation>Gemittelte Beobachtungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/reducesets.py" />
      <source>One row for each setup and target, ready for the adjusting algorithms.</source>
      <translation>Eine Zeile je Aufstellung und Zielpunkt, bereit für die Ausgleichungsalgorithmen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/reducesets.py" />
      <source>Every reading with its face, its round and its deviation from the mean.</source>
      <translation>Jede Ablesung mit Fernrohrlage, Satz und Abweichung vom Mittel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/reducesets.py" />
      <source>Covariances of the reduced observations</source>
      <translation>Kovarianzen der gemittelten Beobachtungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/reducesets.py" />
      <source>Needed only if the input has correlations, whose rows are numbered anew.</source>
      <translation>Nur nötig, wenn die Eingabe Korrelationen hat; deren Zeilen werden neu nummeriert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/reducesets.py" />
      <source>Number of means</source>
      <translation>Anzahl der Mittel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/reducesets.py" />
      <source>Number of outlying pointings</source>
      <translation>Anzahl der Ausreißer</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/resection.py" />
      <source>survey,resection,free station,three-point problem,danger circle,Engel,Hammer</source>
      <translation>survey,resection,free station,three-point problem,danger circle,Engel,Hammer,Vermessung,Rückwärtsschnitt,Rückwärtseinschneiden,freie Stationierung,freier Standpunkt,gefährlicher Kreis</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/resection.py" />
      <source>Determines where the instrument stood, from sights to known points. Use it for a free station; the polar points measured from there are computed with it.

In go the known points and a table of directions or angles: to three known points, or to two with distances. Any number of stations, without starting values. Zenith angles with instrument and target heights give heights.

Out come the points with their precision, by least squares where anything is redundant, and the residuals; on request also a scale of the distances. A station on or near the danger circle is reported as such and does not stop the others.</source>
      <translation>Bestimmt den Standpunkt des Instruments aus Visuren zu bekannten Punkten. Geeignet für die freie Stationierung; die von dort gemessenen Polarpunkte werden mitberechnet.

Eingabe: die bekannten Punkte und eine Tabelle mit Richtungen oder Winkeln: zu drei bekannten Punkten oder, mit Strecken, zu zweien. Beliebig viele Standpunkte, ohne Näherungswerte. Zenitwinkel mit Instrumenten- und Zielhöhen ergeben Höhen.

Ausgabe: die Punkte mit ihrer Genauigkeit, bei Überbestimmung nach kleinsten Quadraten, und die Verbesserungen; auf Wunsch auch ein Maßstab der Strecken. Ein Standpunkt auf oder nahe dem gefährlichen Kreis wird als solcher gemeldet und hält die übrigen nicht auf.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/scaleseries.py" />
      <source>Scale by power series (Hristow)</source>
      <translation>Maßstab aus Potenzreihen (Hristow)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/scaleseries.py" />
      <source>scale factor,power series,Hristow,Gauss-Krüger,stereographic,Mecklenburg,Dessau,cadastre,projection</source>
      <translation>scale factor,power series,Hristow,Gauss-Krüger,stereographic,Mecklenburg,Dessau,cadastre,projection,Maßstabsfaktor,Potenzreihe,Gauß-Krüger,stereographisch,Kataster,Abbildung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/scaleseries.py" />
      <source>Computes the scale from grid coordinates alone, by Hristow's series for the Gauss-Krüger, stereographic, Mecklenburg (Lambert) and Dessau (Swiss) projections.

In: a point layer. The constants come from its CRS, or are typed for a system that has none. Out: the points with the scale, each term of the series, the exact scale and the difference; and a table of the coefficients. The series hold to about 200 km from the origin.

Use it for old cadastral systems, to check a historical computation, or to get a formula for a spreadsheet.</source>
      <translation>Berechnet den Maßstab allein aus Gitterkoordinaten, mit Hristows Reihen für die Gauß-Krüger-Abbildung, die stereographische, die Mecklenburger (Lambert) und die Dessauer (Schweizer) Abbildung.

Eingabe: ein Punktlayer. Die Konstanten stammen aus seinem KBS oder werden für ein System ohne KBS eingegeben. Ausgabe: die Punkte mit dem Maßstab, jedem Glied der Reihe, dem strengen Maßstab und der Differenz; dazu eine Tabelle der Koeffizienten. Die Reihen gelten bis etwa 200 km vom Ursprung.

Geeignet für alte Katastersysteme, zur Prüfung einer historischen Berechnung oder um eine Formel für die Tabellenkalkulation zu erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/scaleseries.py" />
      <source>Scale by series</source>
      <translation>Maßstab aus Reihen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/scaleseries.py" />
      <source>The points with the series' terms.</source>
      <translation>Die Punkte mit den Gliedern der Reihe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/scaleseries.py" />
      <source>Coefficients</source>
      <translation>Koeffizienten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/scaleseries.py" />
      <source>One row for each term at each origin.</source>
      <translation>Eine Zeile je Glied und Ursprung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/scaleseries.py" />
      <source>Largest difference from the exact scale (ppm)</source>
      <translation>Größte Abweichung vom strengen Maßstab (ppm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/traverseprecision.py" />
      <source>Traverse precision</source>
      <translation>Polygonzuggenauigkeit</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/traverseprecision.py" />
      <source>survey,traverse,plan,design,precision,error propagation,misclosure,Hubeny</source>
      <translation>survey,traverse,plan,design,precision,error propagation,misclosure,Hubeny,Vermessung,Polygonzug,Planung,Entwurf,Genauigkeit,Fehlerfortpflanzung,Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/traverseprecision.py" />
      <source>Tells you, before you go out, how precise a traverse will be and how well it should close.

In go lines with a vertex at every station, the instrument's standard deviations, and how the ends are tied. A line that ends where it starts is a loop. Each angle and each leg is taken to be measured once.

Out come the errors along and across and an ellipse at each vertex, by the compass rule and by least squares, beside Hubeny's values for a straight traverse; the weakest point and the misclosures to expect; and a report with charts.</source>
      <translation>Zeigt vor dem Außendienst, wie genau ein Polygonzug wird und wie gut er schließen sollte.

Eingabe: Linien mit einem Stützpunkt auf jedem Standpunkt, die Standardabweichungen des Instruments und die Art des Anschlusses. Eine Linie, die an ihrem Anfang endet, ist ein Ringpolygon. Jeder Winkel und jede Seite gilt als einmal gemessen.

Ausgabe: Längs- und Querfehler und eine Ellipse an jedem Stützpunkt, für die streckenproportionale Verteilung und nach kleinsten Quadraten, daneben Hubenys Werte für den gestreckten Zug; der schwächste Punkt und die zu erwartenden Abschlussfehler; und ein Bericht mit Diagrammen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/traverseprecision.py" />
      <source>Each traverse with its weakest point and the misclosures to expect.</source>
      <translation>Jeder Polygonzug mit seinem schwächsten Punkt und den zu erwartenden Abschlussfehlern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/traverseprecision.py" />
      <source>The least precise point</source>
      <translation>Der ungenaueste Punkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/traverseprecision.py" />
      <source>Semi-major axis of its standard ellipse</source>
      <translation>Große Halbachse seiner Standardellipse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/traverseprecision.py" />
      <source>{layer} has no lines. Draw the traverse first.</source>
      <translation>{layer} enthält keine Linien. Zeichnen Sie zuerst den Polygonzug.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trilateration.py" />
      <source>survey,trilateration,distances,arc section,tape,ties,scale,Hammer</source>
      <translation>survey,trilateration,distances,arc section,tape,ties,scale,Hammer,Vermessung,Bogenschnitt,Bogenschlag,Strecken,Messband,Einmessung,Maßstab</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trilateration.py" />
      <source>Determines new points from their distances to two or more known points. Use it for taped ties, or wherever no angles were measured.

In go the known points and a table of horizontal distances, or slope distances with zenith angles. Any number of new points, without starting values.

Out come the points with their precision, by least squares from three distances on, and the residuals; on request also Hammer's scale of the distances. Two distances have two solutions: a rough position (role new) chooses, or else both are output and marked. A point whose circles miss is reported and does not stop the others.</source>
      <translation>Bestimmt Neupunkte aus ihren Strecken zu zwei oder mehr bekannten Punkten. Geeignet für Einmessungen mit dem Messband und überall, wo keine Winkel gemessen wurden.

Eingabe: die bekannten Punkte und eine Tabelle mit Horizontalstrecken oder mit Schrägstrecken und Zenitwinkeln. Beliebig viele Neupunkte, ohne Näherungswerte.

Ausgabe: die Punkte mit ihrer Genauigkeit, ab drei Strecken nach kleinsten Quadraten, und die Verbesserungen; auf Wunsch auch der Maßstab der Strecken nach Hammer. Zwei Strecken haben zwei Lösungen: Näherungskoordinaten (Rolle „new“) entscheiden, sonst werden beide ausgegeben und markiert. Ein Punkt, dessen Kreise sich nicht schneiden, wird gemeldet und hält die übrigen nicht auf.</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Traverses</source>
      <translation>Polygonzüge</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Point determination</source>
      <translation>Punktbestimmung</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Networks</source>
      <translation>Netze</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Planning</source>
      <translation>Planung</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Projection scale</source>
      <translation>Abbildungsmaßstab</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Field data</source>
      <translation>Messdaten</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>An output is complete, but has no style: {reason}</source>
      <translation>Eine Ausgabe ist vollständig, hat aber keinen Stil: {reason}</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>There is not enough memory. Close other programs, or split the job.</source>
      <translation>Der Arbeitsspeicher reicht nicht aus. Schließen Sie andere Programme, oder teilen Sie die Aufgabe auf.</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Trigpoint met a fault of its own ({fault}). Please report it, with the log and the input.</source>
      <translation>In Trigpoint ist ein interner Fehler aufgetreten ({fault}). Bitte melden Sie ihn, mit dem Protokoll und den Eingabedaten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/books.py" />
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/books.py" />
      <source>{file} cannot be opened. It may be damaged or incomplete.</source>
      <translation>{file} lässt sich nicht öffnen. Die Datei ist vielleicht beschädigt oder unvollständig.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/books.py" />
      <source>{table} holds neither points nor observations and was skipped.</source>
      <translation>{table} enthält weder Punkte noch Beobachtungen und wurde übersprungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/files.py" />
      <source>{file} has several sheets that could be meant: {sheets}. Add the right one as a layer, or put |layername={first} after the path.</source>
      <translation>{file} hat mehrere Tabellenblätter, die gemeint sein könnten: {sheets}. Fügen Sie das richtige als Layer hinzu, oder hängen Sie |layername={first} an den Pfad an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/files.py" />
      <source>{file} is a {format} file, not a table. Run “Import field data” on it first.</source>
      <translation>{file} ist eine Datei im Format {format}, keine Tabelle. Führen Sie dafür zuerst „Messdaten importieren“ aus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/files.py" />
      <source>{file} unpacks to more than the limit of {limit} MB. Save the table as CSV.</source>
      <translation>{file} ist entpackt größer als die zulässigen {limit} MB. Speichern Sie die Tabelle als CSV.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/files.py" />
      <source>{file} cannot be read. It may be missing, empty, damaged or protected; check it in a spreadsheet program.</source>
      <translation>{file} lässt sich nicht lesen. Die Datei fehlt vielleicht oder ist leer, beschädigt oder geschützt; prüfen Sie sie in einer Tabellenkalkulation.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/map_area.py" />
      <source>The extent {extent} has no area in the chosen CRS. Choose one under EXTENT.</source>
      <translation>Die Ausdehnung {extent} hat im gewählten KBS keine Fläche. Wählen Sie eine unter EXTENT.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/repair.py" />
      <source>{table}: QGIS could not read these rows of the layer's file, and has lost them: {rows}. Correct them, or choose the file itself instead of the layer.</source>
      <translation>{table}: QGIS konnte diese Zeilen der Layerdatei nicht lesen und hat sie verworfen: {rows}. Berichtigen Sie sie, oder wählen Sie statt des Layers die Datei selbst.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/repair.py" />
      <source>{table}: letters in the field {column} are garbled. Set the layer's encoding, or choose the file itself instead of the layer.</source>
      <translation>{table}: Zeichen im Feld {column} sind verstümmelt. Setzen Sie die Kodierung des Layers, oder wählen Sie statt des Layers die Datei selbst.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/repair.py" />
      <source>{table}: the layer's fields or rows are not those of its file, so the file was read directly.</source>
      <translation>{table}: Die Felder oder Zeilen des Layers sind nicht die seiner Datei; die Datei wurde daher direkt gelesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/repair.py" />
      <source>{table}: QGIS holds {columns} as numbers or in another encoding, so the text was taken from the file itself.</source>
      <translation>{table}: QGIS führt {columns} als Zahlen oder in anderer Kodierung; der Text wurde daher der Datei selbst entnommen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/scale_layer.py" />
      <source>{layer} cannot be transformed to the chosen CRS. Check the layer's own CRS.</source>
      <translation>{layer} lässt sich nicht in das gewählte KBS transformieren. Prüfen Sie das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/scale_layer.py" />
      <source>CRS: {value} is not a CRS that QGIS knows.</source>
      <translation>CRS: {value} ist kein KBS, das QGIS kennt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/scale_layer.py" />
      <source>{layer}: {text}</source>
      <translation>{layer}: {text}</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/scale_layer.py" />
      <source>This is not a point layer. For a table, use “Create points layer from table”.</source>
      <translation>Das ist kein Punktlayer. Für eine Tabelle verwenden Sie „Punktlayer aus Tabelle erzeugen“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/scale_layer.py" />
      <source>Features with several points ({count}) get the values at their centre. Use “Multipart to singleparts” first to get them at each point.</source>
      <translation>Objekte mit mehreren Punkten ({count}) erhalten die Werte ihres Mittelpunkts. Führen Sie zuerst „Mehr- zu einteilig“ aus, um sie für jeden Punkt zu erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/scale_layer.py" />
      <source>This is not a line or polygon layer. Choose one that is.</source>
      <translation>Das ist kein Linien- oder Polygonlayer. Wählen Sie einen solchen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/survey_layers.py" />
      <source>{table} has its own CRS, {own}; the parameter CRS was not used.</source>
      <translation>{table} hat ein eigenes KBS, {own}; der Parameter CRS wurde nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/survey_layers.py" />
      <source>{table} has no CRS and was taken to be in that of the lines.</source>
      <translation>{table} hat kein KBS; angenommen wurde das der Linien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/survey_layers.py" />
      <source>Choose a layer or file for {name}.</source>
      <translation>Wählen Sie einen Layer oder eine Datei für {name}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/models/__init__.py" />
      <source>Models</source>
      <translation>Modelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/models/__init__.py" />
      <source>From instrument file to suspect observations</source>
      <translation>Von der Messdatei zu verdächtigen Beobachtungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/models/__init__.py" />
      <source>survey,total station,import,sets,adjustment,blunder</source>
      <translation>survey,total station,import,sets,adjustment,blunder,Vermessung,Tachymeter,Sätze,Ausgleichung,grober Fehler</translation>
    </message>
    <message>
      <location filename="../processing_provider/models/__init__.py" />
      <source>Checks a day's field work in one step: imports an instrument's file, reduces its sets, adjusts the network, and extracts the suspect observations.

In goes the file, with the control points in it. Out come the adjusted points and observations, the suspects as a layer of their own, and the report.</source>
      <translation>Prüft die Messungen eines Tages in einem Schritt: importiert die Datei eines Instruments, wertet ihre Sätze aus, gleicht das Netz aus und extrahiert die verdächtigen Beobachtungen.

Eingabe: die Datei, mit den Festpunkten darin. Ausgabe: die ausgeglichenen Punkte und Beobachtungen, die verdächtigen Beobachtungen als eigener Layer und der Bericht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/models/__init__.py" />
      <source>From traverse to scale factors</source>
      <translation>Vom Polygonzug zu Maßstabsfaktoren</translation>
    </message>
    <message>
      <location filename="../processing_provider/models/__init__.py" />
      <source>survey,traverse,scale factor,combined factor,setting out</source>
      <translation>survey,traverse,scale factor,combined factor,setting out,Vermessung,Polygonzug,Maßstabsfaktor,Gesamtmaßstab,Absteckung</translation>
    </message>
    <message>
      <location filename="../processing_provider/models/__init__.py" />
      <source>Adjusts a traverse and gives each of its points the scale factors of the CRS, for setting out from it.

In go the control points and the observations. Out come the adjusted points with their factors, the observations, and the report. The combined factor needs heights of the points, or a project height.</source>
      <translation>Gleicht einen Polygonzug aus und gibt jedem seiner Punkte die Maßstabsfaktoren des KBS, um von dort abzustecken.

Eingabe: die Festpunkte und die Beobachtungen. Ausgabe: die ausgeglichenen Punkte mit ihren Faktoren, die Beobachtungen und der Bericht. Der Gesamtmaßstab braucht Punkthöhen oder eine Projekthöhe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/about.py" />
      <source>Step of the model</source>
      <translation>Schritt des Modells</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/about.py" />
      <source>Coordinate system</source>
      <translation>Koordinatensystem</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/about.py" />
      <source>none (local grid)</source>
      <translation>keines (örtliches System)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/about.py" />
      <source>temporary layer</source>
      <translation>temporärer Layer</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/about.py" />
      <source>only the selected features: {ids}</source>
      <translation>nur die gewählten Objekte: {ids}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/about.py" />
      <source>only the first {count} features</source>
      <translation>nur die ersten {count} Objekte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/about.py" />
      <source>only where {expression}</source>
      <translation>nur wo {expression}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/destinations.py" />
      <source>{path} does not exist, so nothing can be appended to it.</source>
      <translation>{path} existiert nicht; daher lässt sich nichts anhängen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/destinations.py" />
      <source>{output} would overwrite {other} in {path}. Choose another file or table.</source>
      <translation>{output} würde {other} in {path} überschreiben. Wählen Sie eine andere Datei oder Tabelle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/output_files.py" />
      <source>it could not be read back</source>
      <translation>Die Datei ließ sich nicht wieder lesen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/output_files.py" />
      <source>{path} holds the new result already, and could not be put back.</source>
      <translation>{path} enthält schon das neue Ergebnis und ließ sich nicht zurücksetzen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/package_sql.py" />
      <source>{path} is locked, because another program is using it. Save your edits or close the file there, and run again.</source>
      <translation>{path} ist gesperrt, weil ein anderes Programm die Datei verwendet. Speichern Sie dort Ihre Änderungen oder schließen Sie die Datei, und starten Sie erneut.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/package_sql.py" />
      <source>it exists, and is not a GeoPackage</source>
      <translation>Die Datei existiert und ist kein GeoPackage</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/package_sql.py" />
      <source>the disk is full or has a fault</source>
      <translation>Der Datenträger ist voll oder fehlerhaft</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/package_styles.py" />
      <source>Made by Trigpoint, and replaced by its next run.</source>
      <translation>Von Trigpoint erzeugt; wird beim nächsten Lauf ersetzt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/packages.py" />
      <source>its table {table} holds a raster</source>
      <translation>Die Tabelle {table} enthält ein Raster</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/raster.py" />
      <source>The DEM {name} is not a file that GDAL can read. Export it as GeoTIFF first.</source>
      <translation>Das DGM {name} ist keine Datei, die GDAL lesen kann. Exportieren Sie es zuerst als GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/raster.py" />
      <source>The extent or the DEM cannot be brought into the chosen CRS: {reason}</source>
      <translation>Die Ausdehnung oder das DGM lässt sich nicht in das gewählte KBS überführen: {reason}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/raster.py" />
      <source>The distortion map is written as GeoTIFF: give {path} the ending .tif.</source>
      <translation>Die Verzerrungskarte wird als GeoTIFF geschrieben: Geben Sie {path} die Endung .tif.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/record.py" />
      <source>A newer version of Trigpoint made this result, so it may not be shown in full. Update Trigpoint to adjust it again.</source>
      <translation>Dieses Ergebnis stammt von einer neueren Version von Trigpoint und wird vielleicht nicht vollständig angezeigt. Aktualisieren Sie Trigpoint, um es erneut auszugleichen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/record.py" />
      <source>The record of this run is damaged. These entries cannot be read: {names}.</source>
      <translation>Die Aufzeichnung dieses Laufs ist beschädigt. Diese Einträge lassen sich nicht lesen: {names}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/record.py" />
      <source>Adjust again to get a complete record.</source>
      <translation>Gleichen Sie erneut aus, um eine vollständige Aufzeichnung zu erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/record.py" />
      <source>Run the algorithm again from the toolbox.</source>
      <translation>Starten Sie den Algorithmus erneut aus der Werkzeugkiste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/repeat.py" />
      <source>The run cannot be repeated, because this installation does not know what it used: {items}. Update Trigpoint and QGIS, or run the algorithm again from the toolbox.</source>
      <translation>Der Lauf lässt sich nicht wiederholen, weil diese Installation nicht kennt, was er verwendet hat: {items}. Aktualisieren Sie Trigpoint und QGIS, oder starten Sie den Algorithmus erneut aus der Werkzeugkiste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/repeat.py" />
      <source>The layer {layer}, which was the input {name}, is gone or empty. Run the algorithm again from the toolbox.</source>
      <translation>Der Layer {layer}, der die Eingabe {name} war, fehlt oder ist leer. Starten Sie den Algorithmus erneut aus der Werkzeugkiste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/sinks.py" />
      <source>In the field {field}, text that a spreadsheet would take for a formula was given a leading apostrophe.</source>
      <translation>Im Feld {field} wurde Text, den eine Tabellenkalkulation für eine Formel halten würde, ein Apostroph vorangestellt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/sinks.py" />
      <source>A Shapefile cuts the text in the field {field} to {limit} bytes. Write to a GeoPackage to keep all of it.</source>
      <translation>Eine Shapedatei kürzt den Text im Feld {field} auf {limit} Bytes. Schreiben Sie in ein GeoPackage, um ihn ganz zu erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/sinks.py" />
      <source>An output could not be written: {reason}. Check the free space, or choose another format.</source>
      <translation>Eine Ausgabe ließ sich nicht schreiben: {reason}. Prüfen Sie den freien Speicherplatz, oder wählen Sie ein anderes Format.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/vector_files.py" />
      <source>no file was made</source>
      <translation>Es wurde keine Datei erzeugt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/vector_files.py" />
      <source>only {found} of its {total} rows could be read back</source>
      <translation>Nur {found} von {total} Zeilen ließen sich wieder lesen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/vector_files.py" />
      <source>the layer to append to cannot be opened</source>
      <translation>Der Layer, an den angehängt werden soll, lässt sich nicht öffnen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/declaring.py" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/declaring.py" />
      <source>One self-contained HTML file that prints on A4.</source>
      <translation>Eine eigenständige HTML-Datei, druckbar auf A4.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/declaring.py" />
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Planned points</source>
      <translation>Geplante Punkte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Adjusted points</source>
      <translation>Ausgeglichene Punkte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Every point with its coordinates, their precision, and the input's own attributes.</source>
      <translation>Jeder Punkt mit seinen Koordinaten, deren Genauigkeit und den Attributen der Eingabe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Adjusted observations</source>
      <translation>Ausgeglichene Beobachtungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>One line for each observation: its residual, how well it is checked, and its status.</source>
      <translation>Eine Linie je Beobachtung: ihre Verbesserung, wie gut sie kontrolliert ist, und ihr Status.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Error ellipses</source>
      <translation>Fehlerellipsen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Confidence ellipses at their true size; the style magnifies them.</source>
      <translation>Konfidenzellipsen in wahrer Größe; der Stil vergrößert sie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Distance, azimuth and relative ellipse of the observed pairs and those asked for.</source>
      <translation>Strecke, Richtungswinkel und relative Ellipse der beobachteten und der angeforderten Punktpaare.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Sigma0, a posteriori ÷ a priori</source>
      <translation>Sigma0, a posteriori ÷ a priori</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Checked, and all tests and tolerances passed</source>
      <translation>Kontrolliert, alle Tests bestanden und Toleranzen eingehalten</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Verdict: passed, partial, unchecked, planned or failed</source>
      <translation>Beurteilung: passed, partial, unchecked, planned oder failed</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Number of suspect observations</source>
      <translation>Anzahl verdächtiger Beobachtungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Number of points not determined</source>
      <translation>Anzahl nicht bestimmter Punkte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Scale of the distances (ppm)</source>
      <translation>Maßstab der Strecken (ppm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Standard deviation of the scale (ppm)</source>
      <translation>Standardabweichung des Maßstabs (ppm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>The scale is significant</source>
      <translation>Der Maßstab ist signifikant</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Additive constant, in the distance unit</source>
      <translation>Additionskonstante, in der Streckeneinheit</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Standard deviation of the additive constant</source>
      <translation>Standardabweichung der Additionskonstante</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>The constant is significant</source>
      <translation>Die Additionskonstante ist signifikant</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Adjusted height differences</source>
      <translation>Ausgeglichene Höhenunterschiede</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>A line for each height difference that was carried, with its residual.</source>
      <translation>Eine Linie je übertragenem Höhenunterschied, mit seiner Verbesserung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Largest angular misclosure (″ or mgon)</source>
      <translation>Größter Winkelabschlussfehler (″ oder mgon)</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/result_outputs.py" />
      <source>Largest linear misclosure, in the distance unit</source>
      <translation>Größter linearer Abschlussfehler, in der Streckeneinheit</translation>
    </message>
    <message>
      <location filename="../processing_provider/provider.py" />
      <source>Trigpoint: survey adjustment</source>
      <translation>Trigpoint: Ausgleichungsrechnung</translation>
    </message>
    <message>
      <location filename="../processing_provider/run.py" />
      <source>{name} must be a number, not {value}.</source>
      <translation>{name} muss eine Zahl sein, nicht {value}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run.py" />
      <source>{name}: {value} cannot be opened as a layer. Check its name or path.</source>
      <translation>{name}: {value} lässt sich nicht als Layer öffnen. Prüfen Sie den Namen oder Pfad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run.py" />
      <source>What was written to {name} is unfinished and could not be removed. Do not use it.</source>
      <translation>Was nach {name} geschrieben wurde, ist unvollständig und ließ sich nicht entfernen. Verwenden Sie es nicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/ellipse_styles.py" />
      <source>Confidence ellipse</source>
      <translation>Konfidenzellipse</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/ellipse_styles.py" />
      <source>Relative ellipse</source>
      <translation>Relative Ellipse</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/ellipse_styles.py" />
      <source>Pair of points</source>
      <translation>Punktpaar</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/ellipse_styles.py" />
      <source>Outside the tolerance</source>
      <translation>Außerhalb der Toleranz</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/lanes.py" />
      <source>Arrow: {kinds}</source>
      <translation>Pfeil: {kinds}</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/lanes.py" />
      <source>Right of the line: {kinds}</source>
      <translation>Rechts der Linie: {kinds}</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/lanes.py" />
      <source>Arc: {kinds}</source>
      <translation>Bogen: {kinds}</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/lanes.py" />
      <source>Ring: {kinds}</source>
      <translation>Ring: {kinds}</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/lanes.py" />
      <source>Line of sight</source>
      <translation>Visurlinie</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/observation_styles.py" />
      <source>|w| below 1</source>
      <translation>|w| unter 1</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/observation_styles.py" />
      <source>|w| from 1 to 2</source>
      <translation>|w| von 1 bis 2</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/observation_styles.py" />
      <source>|w| from 2 to 3</source>
      <translation>|w| von 2 bis 3</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/observation_styles.py" />
      <source>|w| above 3</source>
      <translation>|w| über 3</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/observation_styles.py" />
      <source>Poorly checked: r below 0.1</source>
      <translation>Schlecht kontrolliert: r unter 0.1</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/observation_styles.py" />
      <source>Fairly checked: 0.1 to 0.3</source>
      <translation>Ausreichend kontrolliert: 0.1 bis 0.3</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/observation_styles.py" />
      <source>Well checked: above 0.3</source>
      <translation>Gut kontrolliert: über 0.3</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/observation_styles.py" />
      <source>Suspect</source>
      <translation>Verdächtig</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/observation_styles.py" />
      <source>Unchecked</source>
      <translation>Unkontrolliert</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/observation_styles.py" />
      <source>Left out</source>
      <translation>Ausgeschlossen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>Fixed point</source>
      <translation>Festpunkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>Weighted point</source>
      <translation>Gewichteter Punkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>Datum point</source>
      <translation>Datumspunkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>New point</source>
      <translation>Neupunkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>Control that does not fit</source>
      <translation>Festpunkt, der nicht passt</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>Point with a suspect observation</source>
      <translation>Punkt mit verdächtiger Beobachtung</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>Undetermined point</source>
      <translation>Nicht bestimmter Punkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>One of two solutions</source>
      <translation>Eine von zwei Lösungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>Shift of control</source>
      <translation>Klaffung am Festpunkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>Shift from the given position</source>
      <translation>Verschiebung gegenüber der gegebenen Lage</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/point_styles.py" />
      <source>Height interval</source>
      <translation>Konfidenzintervall der Höhe</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/saving.py" />
      <source>{path} holds the style of another layer, and was left as it is. Give the output another name to keep its style.</source>
      <translation>{path} enthält den Stil eines anderen Layers und bleibt unverändert. Geben Sie der Ausgabe einen anderen Namen, damit ihr Stil gespeichert wird.</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/scale_styles.py" />
      <source>No scale</source>
      <translation>Kein Maßstab</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/sight_styles.py" />
      <source>Sight</source>
      <translation>Visur</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/sight_styles.py" />
      <source>Measure first</source>
      <translation>Zuerst messen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/sight_styles.py" />
      <source>Ranks 2 to 5</source>
      <translation>Rang 2 bis 5</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/sight_styles.py" />
      <source>Later ranks</source>
      <translation>Spätere Ränge</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/sight_styles.py" />
      <source>Cut of two rays</source>
      <translation>Schnitt zweier Strahlen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles/traverse_styles.py" />
      <source>Unchecked traverse</source>
      <translation>Unkontrollierter Polygonzug</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Residual Inspector</source>
      <translation>Verbesserungsanalyse</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Magnification of Ellipses and Arrows…</source>
      <translation>Vergrößerung der Ellipsen und Pfeile…</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Open the Example Project</source>
      <translation>Beispielprojekt öffnen</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>New Field Book…</source>
      <translation>Neues Feldbuch…</translation>
    </message>
    <message>
      <location filename="../plugin/example_project.py" />
      <source>Network</source>
      <translation>Netz</translation>
    </message>
    <message>
      <location filename="../plugin/example_project.py" />
      <source>{job}: control</source>
      <translation>{job}: Festpunkte</translation>
    </message>
    <message>
      <location filename="../plugin/example_project.py" />
      <source>{job}: field book</source>
      <translation>{job}: Feldbuch</translation>
    </message>
    <message>
      <location filename="../plugin/field_book.py" />
      <source>{path} exists already. Choose another name.</source>
      <translation>{path} existiert bereits. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../plugin/field_book.py" />
      <source>{book}: points</source>
      <translation>{book}: Punkte</translation>
    </message>
    <message>
      <location filename="../plugin/field_book.py" />
      <source>{book}: observations</source>
      <translation>{book}: Beobachtungen</translation>
    </message>
    <message>
      <location filename="../plugin/field_book.py" />
      <source>its forms could not be saved</source>
      <translation>Die Formulare ließen sich nicht speichern</translation>
    </message>
    <message>
      <location filename="../plugin/field_book.py" />
      <source>An sd must be greater than zero.</source>
      <translation>Eine Standardabweichung muss größer als null sein.</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_columns.py" />
      <source>Use</source>
      <translation>Verwenden</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_columns.py" />
      <source>Angle or azimuth</source>
      <translation>Winkel, Azimut</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_columns.py" />
      <source>Precision</source>
      <translation>Genauigkeit</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_columns.py" />
      <source>sd of the direction [″, mgon]</source>
      <translation>σ Richtung [″, mgon]</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_columns.py" />
      <source>sd of the angle [″, mgon]</source>
      <translation>σ Winkel [″, mgon]</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_columns.py" />
      <source>sd of the azimuth [″, mgon]</source>
      <translation>σ Richtungswinkel [″, mgon]</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_columns.py" />
      <source>sd of the zenith angle [″, mgon]</source>
      <translation>σ Zenitwinkel [″, mgon]</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_columns.py" />
      <source>sd of the distance [m, ft]</source>
      <translation>σ Strecke [m, ft]</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_columns.py" />
      <source>sd of the height difference [m, ft]</source>
      <translation>σ Höhenunterschied [m, ft]</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_columns.py" />
      <source>Units and groups</source>
      <translation>Einheiten und Gruppen</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_dialog.py" />
      <source>New field book</source>
      <translation>Neues Feldbuch</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_dialog.py" />
      <source>Local grid, without a CRS</source>
      <translation>Örtliches System, ohne KBS</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_dialog.py" />
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <location filename="../plugin/field_book_dialog.py" />
      <source>Choose a file.</source>
      <translation>Wählen Sie eine Datei.</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>Residual inspector</source>
      <translation>Verbesserungsanalyse</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>Include and adjust again</source>
      <translation>Einbeziehen und neu ausgleichen</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>Exclude and adjust again</source>
      <translation>Ausschließen und neu ausgleichen</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>Chosen: {observation}</source>
      <translation>Gewählt: {observation}</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>Chosen: {count} observations</source>
      <translation>Gewählt: {count} Beobachtungen</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>Reading the observations…</source>
      <translation>Beobachtungen werden gelesen…</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>The layer is empty: temporary layers are not saved with a project.</source>
      <translation>Der Layer ist leer: Temporäre Layer werden nicht mit dem Projekt gespeichert.</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>Select observations here or on the map.</source>
      <translation>Wählen Sie Beobachtungen hier oder in der Karte.</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>The result is unchanged. {reason}</source>
      <translation>Das Ergebnis ist unverändert. {reason}</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>Saved in {file}.</source>
      <translation>Gespeichert in {file}.</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/dock.py" />
      <source>The job has moved, so the input was read from {files}.</source>
      <translation>Der Auftrag wurde verschoben; daher wurde die Eingabe aus {files} gelesen.</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/histogram.py" />
      <source>Standardised residuals w, and the normal curve that they should follow. The dashed lines are the test's limit.</source>
      <translation>Normierte Verbesserungen w und die Normalverteilung, der sie folgen sollten. Die gestrichelten Linien sind der kritische Wert des Tests.</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>The result to inspect</source>
      <translation>Das zu untersuchende Ergebnis</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Adjust again, with the input as it is now</source>
      <translation>Neu ausgleichen, mit dem jetzigen Stand der Eingabe</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Open the report</source>
      <translation>Bericht öffnen</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Magnification of ellipses and arrows</source>
      <translation>Vergrößerung der Ellipsen und Pfeile</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Show one kind or status</source>
      <translation>Nur eine Art oder einen Status zeigen</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Show what was measured at one station</source>
      <translation>Zeigen, was auf einem Standpunkt gemessen wurde</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>and to it</source>
      <translation>und dorthin</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Also show the sights to this station</source>
      <translation>Auch die Visuren zu diesem Standpunkt zeigen</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Give this to the EXCLUDE parameter to repeat the run</source>
      <translation>Geben Sie dies im Parameter EXCLUDE an, um die Berechnung zu wiederholen</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Run an adjustment from the Processing toolbox, and its result appears here.</source>
      <translation>Starten Sie eine Ausgleichung aus den Verarbeitungswerkzeugen; ihr Ergebnis erscheint dann hier.</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>No result yet</source>
      <translation>Noch kein Ergebnis</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>The verdict cannot be read</source>
      <translation>Die Beurteilung lässt sich nicht lesen</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>These layers have a record that is damaged or from a newer version of Trigpoint, and may not follow when you adjust again: {layers}.</source>
      <translation>Die Aufzeichnung dieser Layer ist beschädigt oder stammt von einer neueren Version von Trigpoint; sie werden beim erneuten Ausgleichen vielleicht nicht nachgeführt: {layers}.</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>All kinds</source>
      <translation>Alle Arten</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>All stations</source>
      <translation>Alle Standpunkte</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Degrees of freedom {dof}</source>
      <translation>Freiheitsgrade {dof}</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/panel.py" />
      <source>Sigma0 {sigma0}, degrees of freedom {dof}</source>
      <translation>Sigma0 {sigma0}, Freiheitsgrade {dof}</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/ranking.py" />
      <source>Kind, station and target</source>
      <translation>Art, Standpunkt und Zielpunkt</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/ranking.py" />
      <source>Standardised residual: the residual divided by its own sd</source>
      <translation>Normierte Verbesserung: die Verbesserung geteilt durch ihre eigene Standardabweichung</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/ranking.py" />
      <source>Adjusted minus observed</source>
      <translation>Ausgeglichen minus beobachtet</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/ranking.py" />
      <source>Redundancy number: 0 is unchecked, 1 fully checked</source>
      <translation>Redundanzanteil: 0 ist unkontrolliert, 1 voll kontrolliert</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/ranking.py" />
      <source>Detectable</source>
      <translation>Aufdeckbar</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/ranking.py" />
      <source>The smallest mistake that the test would find</source>
      <translation>Der kleinste Fehler, den der Test aufdecken würde</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/ranking.py" />
      <source>What the test for mistakes says</source>
      <translation>Ergebnis des Tests auf grobe Fehler</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/ranking.py" />
      <source>Its row or feature in the input</source>
      <translation>Zeile oder Objekt in der Eingabe</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/ranking.py" />
      <source>Estimated error: {size}</source>
      <translation>Geschätzter Fehler: {size}</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/rerun.py" />
      <source>This result is one step of the model {model}. Run the model again, with this as the step's EXCLUDE: {entries}</source>
      <translation>Dieses Ergebnis ist ein Schritt des Modells {model}. Starten Sie das Modell erneut, mit diesem Wert für EXCLUDE des Schritts: {entries}</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/rerun.py" />
      <source>The input's rows have changed, so EXCLUDE would now name other observations. Include those that are left out again, or if there are none press “Adjust again”; then choose anew.</source>
      <translation>Die Zeilen der Eingabe haben sich geändert; EXCLUDE würde jetzt andere Beobachtungen bezeichnen. Beziehen Sie die ausgeschlossenen wieder ein oder klicken Sie, falls es keine gibt, auf „Neu ausgleichen“; wählen Sie dann neu.</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/results.py" />
      <source>The earlier result is gone. To get it back, select the observations that were left out and include them again.</source>
      <translation>Das frühere Ergebnis ist nicht mehr vorhanden. Um es wiederherzustellen, wählen Sie die ausgeschlossenen Beobachtungen und beziehen Sie sie wieder ein.</translation>
    </message>
    <message>
      <location filename="../plugin/inspector/results.py" />
      <source>Stop editing the layer {layer} first.</source>
      <translation>Beenden Sie zuerst die Bearbeitung des Layers {layer}.</translation>
    </message>
    <message>
      <location filename="../plugin/magnifier.py" />
      <source>No layer of this project has ellipses or arrows.</source>
      <translation>Kein Layer dieses Projekts hat Ellipsen oder Pfeile.</translation>
    </message>
    <message>
      <location filename="../plugin/typed_points.py" />
      <source>Place the point at its coordinates</source>
      <translation>Punkt auf seine Koordinaten setzen</translation>
    </message>
    <message>
      <location filename="../plugin/unavailable.py" />
      <source>Trigpoint cannot start.</source>
      <translation>Trigpoint kann nicht starten.</translation>
    </message>
    <message>
      <location filename="../plugin/unavailable.py" />
      <source>Install a newer QGIS, or add what is missing to the Python that QGIS uses.</source>
      <translation>Installieren Sie ein neueres QGIS, oder ergänzen Sie das Fehlende in dem Python, das QGIS verwendet.</translation>
    </message>
    <message>
      <location filename="../plugin/unavailable.py" />
      <source>It needs {name} {needed} or later, which is missing or does not load.</source>
      <translation>Es benötigt {name} {needed} oder neuer; das fehlt oder lässt sich nicht laden.</translation>
    </message>
    <message>
      <location filename="../plugin/unavailable.py" />
      <source>It needs {name} {needed} or later, and found {found}.</source>
      <translation>Es benötigt {name} {needed} oder neuer und hat {found} gefunden.</translation>
    </message>
  </context>
</TS>
