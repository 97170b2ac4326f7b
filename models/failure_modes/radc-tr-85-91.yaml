# Each mechanism has its mode, and the least and most percent of failures, as printed. The tables for microcircuits
# name no modes. Words that the scan had broken or misspelt are mended.
format: 1
document: RADC-TR-85-91
credit: >-
  RADC-TR-85-91, chapter 5, read from an OCR text. It prints a range for each mechanism, and says that much of this was
  theorized. A share here is the middle of the range, scaled so that the shares add up to 1.
distributions:
  mos_digital_ssi_msi:
    title: MOS digital SSI/MSI
    table: 5.1.2-8
    page: 5-32
    grade: single
    mechanisms:
      - {site: die, mechanism: oxide defects, operating: [20, 50], nonoperating: [0, 20], accelerated_by: "voltage, temp."}
      - {site: die, mechanism: diffusion defects, operating: [0, 5], nonoperating: [0, 5], accelerated_by: "voltage, temp."}
      - {site: die, mechanism: surface anomalies, operating: [20, 40], nonoperating: [35, 70], accelerated_by: "moisture, temp., voltage"}
      - {site: die, mechanism: metallization, operating: [1, 15], nonoperating: [0, 5], accelerated_by: current}
      - {site: die, mechanism: contamination, operating: [1, 15], nonoperating: [1, 20], accelerated_by: "humidity, temp."}
      - {site: package, mechanism: die bond, operating: [0, 12], nonoperating: [0, 14], accelerated_by: "temp., shock, vibration"}
      - {site: package, mechanism: lead, operating: [1, 14], nonoperating: [1, 18], accelerated_by: "shock, vibration"}
      - {site: package, mechanism: seal, operating: [1, 14], nonoperating: [1, 18], accelerated_by: "shock, vibration"}
      - {site: interconnects, mechanism: wire bond, operating: [1, 15], nonoperating: [1, 20], accelerated_by: "vibration, current"}
      - {site: interconnects, mechanism: wire, operating: [1, 20], nonoperating: [0, 5], accelerated_by: current}
  bipolar_digital_ssi_msi:
    title: Bipolar digital SSI/MSI
    table: 5.1.2-9
    page: 5-33
    grade: single
    mechanisms:
      - {site: die, mechanism: oxide defects, operating: [0, 10], nonoperating: [0, 10], accelerated_by: "voltage, temp."}
      - {site: die, mechanism: diffusion defects, operating: [1, 20], nonoperating: [5, 25], accelerated_by: "voltage, temp."}
      - {site: die, mechanism: surface anomalies, operating: [1, 20], nonoperating: [5, 25], accelerated_by: "moisture, temp., voltage"}
      - {site: die, mechanism: metallization, operating: [5, 25], nonoperating: [0, 10], accelerated_by: current}
      - {site: die, mechanism: contamination, operating: [0, 5], nonoperating: [0, 5], accelerated_by: "humidity, temp."}
      - {site: package, mechanism: die bond, operating: [1, 20], nonoperating: [5, 22], accelerated_by: "temp., shock, vibration"}
      - {site: package, mechanism: lead, operating: [1, 20], nonoperating: [5, 23], accelerated_by: "shock, vibration"}
      - {site: package, mechanism: seal, operating: [5, 25], nonoperating: [10, 30], accelerated_by: "shock, vibration"}
      - {site: interconnects, mechanism: wire bond, operating: [10, 35], nonoperating: [15, 35], accelerated_by: "vibration, current"}
      - {site: interconnects, mechanism: wire, operating: [1, 20], nonoperating: [0, 10], accelerated_by: current}
  random_logic_lsi:
    title: Random logic LSI
    table: 5.1.2-10
    page: 5-34
    grade: single
    mechanisms:
      - {site: die, mechanism: oxide defects, operating: [15, 35], nonoperating: [0, 10], accelerated_by: "voltage, temp."}
      - {site: die, mechanism: diffusion defects, operating: [0, 5], nonoperating: [0, 5], accelerated_by: "voltage, temp."}
      - {site: die, mechanism: surface anomalies, operating: [0, 5], nonoperating: [0, 5], accelerated_by: "moisture, temp., voltage"}
      - {site: die, mechanism: metallization, operating: [25, 40], nonoperating: [0, 5], accelerated_by: current}
      - {site: die, mechanism: contamination, operating: [5, 25], nonoperating: [20, 40], accelerated_by: "humidity, temp."}
      - {site: package, mechanism: die bond, operating: [1, 15], nonoperating: [5, 25], accelerated_by: "temp., shock, vibration"}
      - {site: package, mechanism: lead, operating: [0, 5], nonoperating: [0, 5], accelerated_by: "shock, vibration"}
      - {site: package, mechanism: seal, operating: [0, 5], nonoperating: [0, 5], accelerated_by: "shock, vibration"}
      - {site: interconnects, mechanism: wire bond, operating: [5, 30], nonoperating: [30, 65], accelerated_by: "vibration, current"}
      - {site: interconnects, mechanism: wire, operating: [1, 15], nonoperating: [0, 5], accelerated_by: current}
  signal_and_power_transistor:
    title: Signal and power transistor
    table: 5.2.2-5
    page: 5-95
    grade: single
    mechanisms:
      - {mode: open, mechanism: poor lead to die contact, operating: [1, 20], nonoperating: [5, 25], accelerated_by: "vibration, shock"}
      - {mode: open, mechanism: wire bond defects, operating: [1, 15], nonoperating: [1, 17], accelerated_by: "vibration, shock"}
      - {mode: open, mechanism: intermetallic formation, operating: [1, 15], nonoperating: [1, 18], accelerated_by: "time, temperature"}
      - {mode: open, mechanism: wire nicks, operating: [1, 15], nonoperating: [0, 10], accelerated_by: current}
      - {mode: open, mechanism: metallization melt, operating: [1, 20], nonoperating: [0, 5], accelerated_by: "current, temperature"}
      - {mode: short, mechanism: bulk impurities, operating: [5, 25], nonoperating: [0, 10], accelerated_by: current}
      - {mode: short, mechanism: contamination, operating: [1, 20], nonoperating: [5, 25], accelerated_by: "temp., moisture, vibration"}
      - {mode: "drift, degraded", mechanism: corrosion, operating: [1, 20], nonoperating: [5, 25], accelerated_by: "temp., humidity, vibration"}
      - {mode: "drift, degraded", mechanism: die to header bond defects, operating: [5, 25], nonoperating: [10, 30], accelerated_by: "shock, vibration"}
      - {mode: "drift, degraded", mechanism: contamination, operating: [5, 25], nonoperating: [10, 20], accelerated_by: "temp., moisture, shock, vibration"}
  fet:
    title: FET
    table: 5.2.2-6
    page: 5-96
    grade: single
    mechanisms:
      - {mode: open, mechanism: poor lead to die contact, operating: [1, 15], nonoperating: [1, 18], accelerated_by: "vibration, shock"}
      - {mode: open, mechanism: wire bond defects, operating: [1, 15], nonoperating: [1, 18], accelerated_by: "vibration, shock"}
      - {mode: open, mechanism: intermetallic formation, operating: [1, 12], nonoperating: [1, 14], accelerated_by: "time, temperature"}
      - {mode: open, mechanism: wire nicks, operating: [1, 13], nonoperating: [0, 10], accelerated_by: current}
      - {mode: open, mechanism: metallization melt, operating: [1, 15], nonoperating: [0, 5], accelerated_by: "current, temperature"}
      - {mode: short, mechanism: dielectric breakdown, operating: [15, 40], nonoperating: [0, 10], accelerated_by: "voltage, temperature"}
      - {mode: short, mechanism: contamination, operating: [1, 20], nonoperating: [5, 25], accelerated_by: "temp., moisture, vibration"}
      - {mode: "drift, degraded", mechanism: corrosion, operating: [1, 20], nonoperating: [5, 25], accelerated_by: "humidity, temp., vibration"}
      - {mode: "drift, degraded", mechanism: die to header defects, operating: [5, 25], nonoperating: [15, 35], accelerated_by: "shock, vibration"}
      - {mode: "drift, degraded", mechanism: contamination, operating: [5, 25], nonoperating: [15, 35], accelerated_by: "temp., moisture, shock, vibration"}
  zener_diode:
    title: Zener diode
    table: 5.2.3-7
    page: 5-112
    grade: single
    mechanisms:
      - {mode: open, mechanism: poor lead to die contact, operating: [10, 30], nonoperating: [10, 30], accelerated_by: "shock, vibration, temp."}
      - {mode: open, mechanism: wire bond defects, operating: [1, 12], nonoperating: [1, 13], accelerated_by: "shock, vibration"}
      - {mode: open, mechanism: intermetallic formation, operating: [1, 12], nonoperating: [1, 12], accelerated_by: "time, temp."}
      - {mode: open, mechanism: wire nicks, operating: [1, 11], nonoperating: [0, 5], accelerated_by: current}
      - {mode: short, mechanism: bulk impurities, operating: [1, 20], nonoperating: [0, 5], accelerated_by: current}
      - {mode: short, mechanism: contamination, operating: [1, 20], nonoperating: [1, 20], accelerated_by: "shock, vibration"}
      - {mode: short, mechanism: relief loops touching, operating: [1, 15], nonoperating: [1, 15], accelerated_by: "shock, vibration"}
      - {mode: "degraded, intermittent, drift", mechanism: poor bonding of die to header, operating: [15, 30], nonoperating: [20, 40], accelerated_by: "shock, vibration"}
      - {mode: "degraded, intermittent, drift", mechanism: moisture intrusion, operating: [15, 35], nonoperating: [20, 40], accelerated_by: "humidity, temp., vibration"}
  small_signal_diode:
    title: Small signal diode
    table: 5.2.3-8
    page: 5-113
    grade: single
    mechanisms:
      - {mode: open, mechanism: poor lead to die contact, operating: [10, 30], nonoperating: [5, 35], accelerated_by: "shock, vibration, temp."}
      - {mode: open, mechanism: wire bond defects, operating: [1, 15], nonoperating: [1, 15], accelerated_by: "shock, vibration"}
      - {mode: open, mechanism: intermetallic formation, operating: [1, 15], nonoperating: [1, 15], accelerated_by: "time, temp."}
      - {mode: open, mechanism: wire nicks, operating: [1, 15], nonoperating: [0, 5], accelerated_by: current}
      - {mode: short, mechanism: bulk impurities, operating: [5, 25], nonoperating: [0, 5], accelerated_by: current}
      - {mode: short, mechanism: "contamination, particles", operating: [5, 25], nonoperating: [5, 25], accelerated_by: "shock, vibration"}
      - {mode: short, mechanism: relief loops touching, operating: [1, 20], nonoperating: [1, 20], accelerated_by: "shock, vibration"}
      - {mode: "degraded, intermittent, drift", mechanism: poor bonding of die to header, operating: [5, 25], nonoperating: [15, 35], accelerated_by: "shock, vibration"}
      - {mode: "degraded, intermittent, drift", mechanism: moisture intrusion, operating: [1, 20], nonoperating: [5, 25], accelerated_by: "humidity, temp., vibration"}
  composition_resistor:
    title: Composition resistor
    table: 5.3.2-6
    page: 5-142
    grade: single
    mechanisms:
      - {mode: resistance drift, mechanism: moisture intrusion, operating: [35, 55], nonoperating: [45, 65], accelerated_by: "moisture, temp."}
      - {mode: resistance drift, mechanism: non-uniform comp. material, operating: [5, 25], nonoperating: [5, 20], accelerated_by: "voltage/current, temp."}
      - {mode: resistance drift, mechanism: contaminants, operating: [5, 25], nonoperating: [5, 20], accelerated_by: "voltage/current, temp."}
      - {mode: open, mechanism: lead defects, operating: [15, 35], nonoperating: [15, 30], accelerated_by: "moisture, temp., voltage/current"}
  film_resistor:
    title: Film resistor
    table: 5.3.2-7
    page: 5-142
    grade: single
    mechanisms:
      - {mode: resistance drift, mechanism: moisture ingress, operating: [20, 40], nonoperating: [30, 50], accelerated_by: "moisture, temp., contamination"}
      - {mode: resistance drift, mechanism: substrate defects, operating: [15, 35], nonoperating: [5, 25], accelerated_by: "moisture, temp., voltage/current"}
      - {mode: resistance drift, mechanism: film imperfections, operating: [15, 35], nonoperating: [5, 25], accelerated_by: "moisture, temp., voltage/current"}
      - {mode: open, mechanism: lead termination, operating: [1, 20], nonoperating: [1, 20], accelerated_by: "shock, vibration, temp., voltage/current"}
      - {mode: open, mechanism: film material damage, operating: [1, 20], nonoperating: [1, 20], accelerated_by: "moisture, temp., voltage/current"}
  wirewound_resistor:
    title: Wirewound resistor
    table: 5.3.2-8
    page: 5-143
    grade: single
    mechanisms:
      - {mode: resistance drift, mechanism: wire imperfection, operating: [10, 35], nonoperating: [1, 10], accelerated_by: "voltage/current, temp."}
      - {mode: resistance drift, mechanism: wire insulation flow, operating: [15, 40], nonoperating: [1, 15], accelerated_by: "voltage/current, temp."}
      - {mode: resistance drift, mechanism: corrosion, operating: [10, 35], nonoperating: [35, 55], accelerated_by: "temp., humidity"}
      - {mode: open, mechanism: lead defect, operating: [1, 20], nonoperating: [1, 20], accelerated_by: "shock, vibration, voltage/current"}
      - {mode: open, mechanism: wire imperfection, operating: [1, 20], nonoperating: [1, 10], accelerated_by: voltage/current}
      - {mode: open, mechanism: corrosion, operating: [1, 20], nonoperating: [15, 40], accelerated_by: "temp., humidity"}
      - {mode: short, mechanism: intrawinding insulation breakdown, operating: [1, 10], nonoperating: [1, 10], accelerated_by: "temp., voltage/current"}
  variable_wirewound_resistor:
    title: Variable wirewound resistor
    table: 5.3.2-9
    page: 5-143
    grade: single
    mechanisms:
      - {mode: resistance drift, mechanism: contamination, operating: [15, 35], nonoperating: [20, 45], accelerated_by: "temp., contamination"}
      - {mode: resistance drift, mechanism: noise, operating: [1, 18], nonoperating: [5, 40], accelerated_by: "moisture, temp."}
      - {mode: short, mechanism: insulation breakdown, operating: [5, 25], nonoperating: [5, 15], accelerated_by: "moisture, temp., voltage/current"}
      - {mode: short, mechanism: contamination bridging, operating: [1, 12], nonoperating: [5, 20], accelerated_by: "contamination, moisture, temp."}
      - {mode: open, mechanism: wiper arm wear, operating: [1, 20], nonoperating: [0, 5], accelerated_by: mechanical actuations}
      - {mode: open, mechanism: seal defects, operating: [1, 20], nonoperating: [5, 30], accelerated_by: "contamination, moisture, temp."}
      - {mode: mechanical, mechanism: "jamming, stripping", operating: [7, 27], nonoperating: [0, 5], accelerated_by: mechanical actuations}
  variable_composition_resistor:
    title: Variable composition resistor
    table: 5.3.2-10
    page: 5-144
    grade: single
    mechanisms:
      - {mode: resistance drift, mechanism: corrosion, operating: [40, 60], nonoperating: [45, 65], accelerated_by: "temp., humidity"}
      - {mode: resistance drift, mechanism: moisture intrusion, operating: [20, 40], nonoperating: [25, 45], accelerated_by: "moisture, temp."}
      - {mode: resistance drift, mechanism: wiper movement, operating: [1, 20], nonoperating: [5, 25], accelerated_by: "shock, vibration"}
      - {mode: mechanical failure, mechanism: "binding, jamming", operating: [1, 15], nonoperating: [1, 5], accelerated_by: "mechanical actuation, corrosion"}
      - {mode: open, mechanism: terminal defect, operating: [1, 13], nonoperating: [1, 5], accelerated_by: "voltage/current, temp."}
      - {mode: open, mechanism: burnout of resistive element, operating: [1, 12], nonoperating: [0, 0], accelerated_by: voltage/current}
  thermistor:
    title: Thermistor
    table: 5.3.2-11
    page: 5-144
    grade: single
    mechanisms:
      - {mode: resistance drift, mechanism: moisture intrusion, operating: [25, 45], nonoperating: [35, 55], accelerated_by: "moisture, temp."}
      - {mode: resistance drift, mechanism: body anomalies, operating: [20, 40], nonoperating: [14, 35], accelerated_by: "temp., voltage/current"}
      - {mode: open, mechanism: lead termination defect, operating: [10, 30], nonoperating: [5, 25], accelerated_by: "vibration, temp., voltage/current"}
      - {mode: open, mechanism: non-uniform resistance material, operating: [1, 20], nonoperating: [1, 20], accelerated_by: "temp., voltage"}
      - {mode: short, mechanism: various, operating: [0, 15], nonoperating: [0, 15], accelerated_by: "temp., contamination, voltage/current"}
  paper_and_plastic_capacitor:
    title: Paper and plastic capacitor
    table: 5.4.2-6
    page: 5-168
    grade: single
    mechanisms:
      - {mode: short, mechanism: dielectric breakdown, operating: [15, 35], nonoperating: [1, 15], accelerated_by: "temp, volt, pwr. cycles"}
      - {mode: short, mechanism: dielectric decomposition, operating: [1, 20], nonoperating: [1, 20], accelerated_by: temp}
      - {mode: short, mechanism: dielectric contamination, operating: [1, 15], nonoperating: [1, 20], accelerated_by: "time, temp"}
      - {mode: open, mechanism: weld joint failure, operating: [15, 35], nonoperating: [1, 20], accelerated_by: "temp, current, vibration"}
      - {mode: drift, mechanism: corrosion, operating: [1, 20], nonoperating: [25, 45], accelerated_by: "temp, humidity"}
      - {mode: drift, mechanism: moisture intrusion, operating: [20, 40], nonoperating: [35, 60], accelerated_by: "temp, humidity"}
  ceramic_capacitor:
    title: Ceramic capacitor
    table: 5.4.2-7
    page: 5-168
    grade: single
    mechanisms:
      - {mode: short, mechanism: contamination, operating: [5, 25], nonoperating: [5, 25], accelerated_by: temp}
      - {mode: short, mechanism: ceramic cracks, operating: [5, 25], nonoperating: [5, 25], accelerated_by: "temp, vibration"}
      - {mode: short, mechanism: dielectric anomalies, operating: [5, 25], nonoperating: [0, 15], accelerated_by: "temp, voltage"}
      - {mode: short, mechanism: silver migration, operating: [1, 15], nonoperating: [0, 15], accelerated_by: "temp, voltage"}
      - {mode: open, mechanism: faulty internal connection, operating: [10, 30], nonoperating: [10, 30], accelerated_by: "temp, vibration"}
      - {mode: low insulation resistance, mechanism: surface contamination, operating: [1, 5], nonoperating: [0, 5], accelerated_by: humidity}
      - {mode: low insulation resistance, mechanism: defective encapsulation, operating: [1, 5], nonoperating: [0, 5], accelerated_by: "humidity, temp"}
      - {mode: drift, mechanism: moisture intrusion, operating: [20, 40], nonoperating: [25, 45], accelerated_by: "temp, humidity, time"}
  mica_capacitor:
    title: Mica capacitor
    table: 5.4.2-8
    page: 5-169
    grade: single
    mechanisms:
      - {mode: short, mechanism: dielectric breakdown, operating: [30, 50], nonoperating: [0, 15], accelerated_by: "voltage, temp"}
      - {mode: short, mechanism: moisture absorption, operating: [10, 30], nonoperating: [30, 55], accelerated_by: "humidity, temp"}
      - {mode: short, mechanism: silver migration, operating: [1, 20], nonoperating: [0, 15], accelerated_by: "humidity, volt, temp"}
      - {mode: open, mechanism: weak internal connections, operating: [5, 25], nonoperating: [20, 45], accelerated_by: "shock, vibration"}
      - {mode: drift, mechanism: fatigued mica film, operating: [1, 15], nonoperating: [1, 20]}
      - {mode: drift, mechanism: moisture absorption, operating: [1, 15], nonoperating: [1, 20]}
  glass_capacitor:
    title: Glass capacitor
    table: 5.4.2-9
    page: 5-169
    grade: single
    mechanisms:
      - {mode: short, mechanism: dielectric breakdown, operating: [45, 70], nonoperating: [0, 15], accelerated_by: "volt, temp"}
      - {mode: open, mechanism: weak internal connection, operating: [20, 45], nonoperating: [70, 95], accelerated_by: "shock, vibration"}
      - {mode: drift, mechanism: degradation of crystalline structure, operating: [1, 15], nonoperating: [5, 25], accelerated_by: "storage below 45°C (temp)"}
  wet_foil_capacitor:
    title: Wet foil capacitor
    table: 5.4.2-10
    page: 5-170
    grade: single
    mechanisms:
      - {mode: short, mechanism: electrolytic leakage, operating: [1, 20], nonoperating: [1, 21], accelerated_by: "temp, cycling, vibration"}
      - {mode: short, mechanism: breakdown, operating: [1, 20], nonoperating: [0, 15], accelerated_by: "voltage, temp"}
      - {mode: short, mechanism: insulation defect, operating: [1, 20], nonoperating: [0, 15], accelerated_by: "temp, cycling, volt"}
      - {mode: open, mechanism: faulty external lead welds, operating: [10, 30], nonoperating: [15, 35], accelerated_by: "shock, vibration, temp, cycling"}
      - {mode: drift, mechanism: foil separation, operating: [10, 30], nonoperating: [15, 35], accelerated_by: "temp cycling, temp"}
      - {mode: drift, mechanism: electrolyte vaporization, operating: [10, 30], nonoperating: [15, 35], accelerated_by: "temp, voltage"}
      - {mode: excessive leakage, mechanism: electrolyte leakage, operating: [1, 15], nonoperating: [1, 17], accelerated_by: temp cycling}
      - {mode: excessive leakage, mechanism: insulation defects, operating: [1, 15], nonoperating: [1, 17], accelerated_by: temp cycling}
  solid_tantalum_capacitor:
    title: Solid tantalum capacitor
    table: 5.4.2-11
    page: 5-170
    grade: single
    mechanisms:
      - {mode: short, mechanism: oxide defect, operating: [25, 50], nonoperating: [0, 15], accelerated_by: "voltage, temp"}
      - {mode: short, mechanism: solder reflow, operating: [1, 15], nonoperating: [1, 20], accelerated_by: vibration}
      - {mode: short, mechanism: mechanical defects, operating: [5, 25], nonoperating: [20, 40], accelerated_by: "shock, vibration"}
      - {mode: short, mechanism: dielectric breakdown, operating: [1, 15], nonoperating: [0, 5], accelerated_by: voltage}
      - {mode: open, mechanism: mechanical defect, operating: [1, 20], nonoperating: [1, 20], accelerated_by: "shock, vibration"}
      - {mode: drift, mechanism: poor slug adhesion, operating: [5, 25], nonoperating: [15, 35], accelerated_by: temp cycling}
      - {mode: drift, mechanism: oxide defects, operating: [1, 20], nonoperating: [15, 35], accelerated_by: temp cycling}
  aluminum_electrolytic_capacitor:
    title: Aluminum electrolytic capacitor
    table: 5.4.2-12
    page: 5-171
    grade: single
    mechanisms:
      - {mode: short, mechanism: oxide breakdown, operating: [1, 20], nonoperating: [0, 5], accelerated_by: voltage}
      - {mode: short, mechanism: mechanical defect, operating: [20, 40], nonoperating: [5, 25], accelerated_by: "temp, voltage, vibration"}
      - {mode: open, mechanism: defective connections, operating: [20, 45], nonoperating: [15, 35], accelerated_by: "shock, vibration"}
      - {mode: capacitance degradation, mechanism: oxide film deterioration, operating: [1, 20], nonoperating: [20, 40], accelerated_by: "temp, lack of voltage"}
      - {mode: excessive leakage, mechanism: oxide film deterioration, operating: [5, 25], nonoperating: [20, 40], accelerated_by: "temp, lack of voltage"}
  variable_capacitor:
    title: Variable capacitor
    table: 5.4.2-13
    page: 5-171
    grade: single
    mechanisms:
      - {mode: short, mechanism: mechanical defects, operating: [20, 40], nonoperating: [10, 30], accelerated_by: "temp cycling, vibration"}
      - {mode: open, mechanism: mechanical defects, operating: [1, 20], nonoperating: [1, 20], accelerated_by: "temp cycling, vibration"}
      - {mode: drift, mechanism: moisture intrusion, operating: [15, 35], nonoperating: [20, 40], accelerated_by: humidity}
      - {mode: drift, mechanism: contamination, operating: [15, 35], nonoperating: [20, 40], accelerated_by: humidity}
      - {mode: drift, mechanism: mechanical deformation, operating: [1, 20], nonoperating: [1, 20], accelerated_by: "vibration, temp cycling"}
  rf_coil:
    title: RF coil
    table: 5.5.2-6
    page: 5-190
    grade: single
    mechanisms:
      - {mode: open, mechanism: wire over-stress, operating: [25, 45], nonoperating: [0, 5], accelerated_by: "voltage, current"}
      - {mode: open, mechanism: faulty lead, operating: [5, 25], nonoperating: [20, 40], accelerated_by: "vibration, shock"}
      - {mode: short, mechanism: insulation breakdown, operating: [5, 20], nonoperating: [5, 20], accelerated_by: "voltage, humidity, temperature"}
      - {mode: "unstable, drift", mechanism: insulation deterioration, operating: [20, 40], nonoperating: [40, 65], accelerated_by: "temp., humidity"}
  transformer:
    title: Transformer
    table: 5.5.2-7
    page: 5-190
    grade: single
    mechanisms:
      - {mode: open, mechanism: wire over-stress, operating: [15, 35], nonoperating: [0, 5], accelerated_by: "voltage, current"}
      - {mode: open, mechanism: faulty leads, operating: [0, 15], nonoperating: [0, 15], accelerated_by: "vibration, shock"}
      - {mode: short, mechanism: corroded windings, operating: [15, 35], nonoperating: [20, 45], accelerated_by: "humidity, temp."}
      - {mode: short, mechanism: insulation breakdown, operating: [15, 35], nonoperating: [20, 40], accelerated_by: "voltage, humidity, temp."}
      - {mode: short, mechanism: insulation deterioration, operating: [10, 30], nonoperating: [20, 40], accelerated_by: "humidity, temp."}
  armature_relay:
    title: Armature relay
    table: 5.8.3-5
    page: 5-223
    grade: single
    mechanisms:
      - {mode: open, mechanism: contact contamination, operating: [10, 30], nonoperating: [30, 40], accelerated_by: "moisture, temp."}
      - {mode: open, mechanism: poor contact alignment, operating: [1, 15], nonoperating: [1, 14], accelerated_by: "actuators, vibration"}
      - {mode: open, mechanism: contact corrosion, operating: [1, 12], nonoperating: [1, 13], accelerated_by: "actuators, voltage, humidity"}
      - {mode: open, mechanism: opened coil, operating: [1, 16], nonoperating: [1, 6], accelerated_by: "current, vibration"}
      - {mode: open, mechanism: unstable coil, operating: [5, 25], nonoperating: [5, 25], accelerated_by: "humidity, voltage, temp."}
      - {mode: short, mechanism: contact welding, operating: [1, 13], nonoperating: [1, 13], accelerated_by: current}
      - {mode: short, mechanism: spring fatigue, operating: [1, 17], nonoperating: [0, 5], accelerated_by: actuators}
      - {mode: "drift, intermittent", mechanism: contact corrosion, operating: [10, 30], nonoperating: [10, 30], accelerated_by: "humidity, temp."}
      - {mode: mechanical, mechanism: "binding, jamming", operating: [1, 20], nonoperating: [1, 10], accelerated_by: "actuators, contaminates"}
  toggle_switch:
    title: Toggle switch
    table: 5.8.3-6
    page: 5-225
    grade: single
    mechanisms:
      - {mode: open, mechanism: misaligned contacts, operating: [1, 13], nonoperating: [1, 15], accelerated_by: "vibration, actuations"}
      - {mode: open, mechanism: contaminated contacts, operating: [1, 20], nonoperating: [5, 35], accelerated_by: "temp., humidity"}
      - {mode: open, mechanism: contact wear, operating: [1, 12], nonoperating: [0, 5], accelerated_by: actuations}
      - {mode: short, mechanism: contact welding, operating: [1, 15], nonoperating: [1, 10], accelerated_by: current}
      - {mode: short, mechanism: spring fatigue, operating: [1, 15], nonoperating: [0, 5], accelerated_by: actuations}
      - {mode: mechanical, mechanism: "binding, jamming, wear", operating: [25, 45], nonoperating: [5, 30], accelerated_by: "actuations, humidity, temp."}
      - {mode: "intermittent, drift", mechanism: "corrosion, contaminated contacts", operating: [20, 50], nonoperating: [40, 65], accelerated_by: "humidity, temp., contaminants"}
