<?xml version="1.0" encoding="UTF-8"?>
<!-- Simulated identifications. -->
<msms_pipeline_analysis xmlns="http://regis-web.systemsbiology.net/pepXML">
<msms_run_summary base_name="run1" raw_data=".mzML">
<search_summary base_name="run1" search_engine="simulation"/>
<spectrum_query spectrum="run1.1.1.2" start_scan="1" end_scan="1" precursor_neutral_mass="1868.94613" assumed_charge="2" index="1"><search_result>
<search_hit hit_rank="1" peptide="DAYSWLLVEWALTFR" protein="sim|chance" calc_neutral_pep_mass="1868.94612">
<search_score name="expect" value="8.9651e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.2.2.2" start_scan="2" end_scan="2" precursor_neutral_mass="1203.50657" assumed_charge="2" index="2"><search_result>
<search_hit hit_rank="1" peptide="HGMNVFDNDR" protein="sim|S017|SIM17" calc_neutral_pep_mass="1203.50910">
<search_score name="expect" value="8.2244e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.3.3.2" start_scan="3" end_scan="3" precursor_neutral_mass="1920.81163" assumed_charge="2" index="3"><search_result>
<search_hit hit_rank="1" peptide="NWYNMLDPYYDTGNR" protein="sim|chance" calc_neutral_pep_mass="1920.81010">
<search_score name="expect" value="4.1091e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.4.4.2" start_scan="4" end_scan="4" precursor_neutral_mass="1486.72461" assumed_charge="2" index="4"><search_result>
<search_hit hit_rank="1" peptide="WGEYLVNHQDVK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1486.72048">
<search_score name="expect" value="2.8847e-10"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.5.5.2" start_scan="5" end_scan="5" precursor_neutral_mass="1656.77763" assumed_charge="2" index="5"><search_result>
<search_hit hit_rank="1" peptide="GQHNHSLPGVHDMTK" protein="sim|chance" calc_neutral_pep_mass="1656.77907">
<search_score name="expect" value="9.0750e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.6.6.2" start_scan="6" end_scan="6" precursor_neutral_mass="1486.72117" assumed_charge="2" index="6"><search_result>
<search_hit hit_rank="1" peptide="WGEYLVNHQDVK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1486.72048">
<search_score name="expect" value="2.3721e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.7.7.2" start_scan="7" end_scan="7" precursor_neutral_mass="1486.71911" assumed_charge="2" index="7"><search_result>
<search_hit hit_rank="1" peptide="WGEYLVNHQDVK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1486.72048">
<search_score name="expect" value="3.5205e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.8.8.2" start_scan="8" end_scan="8" precursor_neutral_mass="1291.58381" assumed_charge="2" index="8"><search_result>
<search_hit hit_rank="1" peptide="EYPTPTWDQR" protein="sim|S010|SIM10" calc_neutral_pep_mass="1291.58332">
<search_score name="expect" value="2.8593e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.9.9.2" start_scan="9" end_scan="9" precursor_neutral_mass="1291.58173" assumed_charge="2" index="9"><search_result>
<search_hit hit_rank="1" peptide="EYPTPTWDQR" protein="sim|S010|SIM10" calc_neutral_pep_mass="1291.58332">
<search_score name="expect" value="4.2915e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.10.10.2" start_scan="10" end_scan="10" precursor_neutral_mass="921.47975" assumed_charge="2" index="10"><search_result>
<search_hit hit_rank="1" peptide="AEFVEVTK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="921.48075">
<search_score name="expect" value="3.9716e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.11.11.2" start_scan="11" end_scan="11" precursor_neutral_mass="1795.77343" assumed_charge="2" index="11"><search_result>
<search_hit hit_rank="1" peptide="YDPESWWSWGAAWR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1795.77430">
<search_score name="expect" value="9.2411e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.12.12.2" start_scan="12" end_scan="12" precursor_neutral_mass="921.48173" assumed_charge="2" index="12"><search_result>
<search_hit hit_rank="1" peptide="AEFVEVTK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="921.48075">
<search_score name="expect" value="3.8364e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.13.13.2" start_scan="13" end_scan="13" precursor_neutral_mass="921.47821" assumed_charge="2" index="13"><search_result>
<search_hit hit_rank="1" peptide="AEFVEVTK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="921.48075">
<search_score name="expect" value="2.4150e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.14.14.3" start_scan="14" end_scan="14" precursor_neutral_mass="1934.83345" assumed_charge="3" index="14"><search_result>
<search_hit hit_rank="1" peptide="NPNQSDSPGETGEHPQNK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1934.83546">
<search_score name="expect" value="5.9571e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.15.15.2" start_scan="15" end_scan="15" precursor_neutral_mass="921.48007" assumed_charge="2" index="15"><search_result>
<search_hit hit_rank="1" peptide="AEFVEVTK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="921.48075">
<search_score name="expect" value="7.0464e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.16.16.2" start_scan="16" end_scan="16" precursor_neutral_mass="921.48007" assumed_charge="2" index="16"><search_result>
<search_hit hit_rank="1" peptide="AEFVEVTK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="921.48075">
<search_score name="expect" value="3.9237e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.17.17.2" start_scan="17" end_scan="17" precursor_neutral_mass="1321.70677" assumed_charge="2" index="17"><search_result>
<search_hit hit_rank="1" peptide="FYVAAELPWVK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1321.70706">
<search_score name="expect" value="7.8767e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.18.18.2" start_scan="18" end_scan="18" precursor_neutral_mass="1440.68989" assumed_charge="2" index="18"><search_result>
<search_hit hit_rank="1" peptide="MLYHVGMNTTFK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1440.68938">
<search_score name="expect" value="7.1357e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.19.19.3" start_scan="19" end_scan="19" precursor_neutral_mass="2219.06761" assumed_charge="3" index="19"><search_result>
<search_hit hit_rank="1" peptide="WWDMHPFHATEVPNVVVR" protein="sim|S023|SIM23" calc_neutral_pep_mass="2219.07346">
<search_score name="expect" value="5.3523e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.20.20.2" start_scan="20" end_scan="20" precursor_neutral_mass="1031.52347" assumed_charge="2" index="20"><search_result>
<search_hit hit_rank="1" peptide="LVWEAAGMR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1031.52224">
<search_score name="expect" value="5.0849e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.21.21.3" start_scan="21" end_scan="21" precursor_neutral_mass="1879.91155" assumed_charge="3" index="21"><search_result>
<search_hit hit_rank="1" peptide="RPCFSALTPDETYVPK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1879.91383">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="3.2020e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.22.22.3" start_scan="22" end_scan="22" precursor_neutral_mass="1879.91647" assumed_charge="3" index="22"><search_result>
<search_hit hit_rank="1" peptide="RPCFSALTPDETYVPK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1879.91383">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="9.8228e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.23.23.2" start_scan="23" end_scan="23" precursor_neutral_mass="1905.88449" assumed_charge="2" index="23"><search_result>
<search_hit hit_rank="1" peptide="QDWFHTQVYNQDGLR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1905.87581">
<search_score name="expect" value="2.3654e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.24.24.3" start_scan="24" end_scan="24" precursor_neutral_mass="1879.91335" assumed_charge="3" index="24"><search_result>
<search_hit hit_rank="1" peptide="RPCFSALTPDETYVPK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1879.91383">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="1.7039e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.25.25.2" start_scan="25" end_scan="25" precursor_neutral_mass="1523.69523" assumed_charge="2" index="25"><search_result>
<search_hit hit_rank="1" peptide="WFADGNQFPTWR" protein="sim|S005|SIM5" calc_neutral_pep_mass="1523.69460">
<search_score name="expect" value="7.1840e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.26.26.2" start_scan="26" end_scan="26" precursor_neutral_mass="1669.77323" assumed_charge="2" index="26"><search_result>
<search_hit hit_rank="1" peptide="DTVDWEVNAHESLR" protein="sim|S022|SIM22" calc_neutral_pep_mass="1669.76961">
<search_score name="expect" value="7.8692e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.27.27.2" start_scan="27" end_scan="27" precursor_neutral_mass="1570.80427" assumed_charge="2" index="27"><search_result>
<search_hit hit_rank="1" peptide="FEWWVNHALTLR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1570.80448">
<search_score name="expect" value="4.3292e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.28.28.2" start_scan="28" end_scan="28" precursor_neutral_mass="1669.77025" assumed_charge="2" index="28"><search_result>
<search_hit hit_rank="1" peptide="DTVDWEVNAHESLR" protein="sim|S022|SIM22" calc_neutral_pep_mass="1669.76961">
<search_score name="expect" value="5.2770e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.29.29.3" start_scan="29" end_scan="29" precursor_neutral_mass="1815.89014" assumed_charge="3" index="29"><search_result>
<search_hit hit_rank="1" peptide="NHATTTWSFTQNPALK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1815.89040">
<search_score name="expect" value="1.8080e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.30.30.2" start_scan="30" end_scan="30" precursor_neutral_mass="1385.70303" assumed_charge="2" index="30"><search_result>
<search_hit hit_rank="1" peptide="LGMSAYAQVGYVK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1385.70132">
<search_score name="expect" value="7.2759e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.31.31.2" start_scan="31" end_scan="31" precursor_neutral_mass="1678.71425" assumed_charge="2" index="31"><search_result>
<search_hit hit_rank="1" peptide="YEQAHSMWTGAENR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1678.71580">
<search_score name="expect" value="5.1318e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.32.32.3" start_scan="32" end_scan="32" precursor_neutral_mass="1908.90580" assumed_charge="3" index="32"><search_result>
<search_hit hit_rank="1" peptide="FQMVTNQPDVDFVQNK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1908.90400">
<search_score name="expect" value="9.5700e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.33.33.2" start_scan="33" end_scan="33" precursor_neutral_mass="1065.43555" assumed_charge="2" index="33"><search_result>
<search_hit hit_rank="1" peptide="SAGSMDDGAQK" protein="sim|chance" calc_neutral_pep_mass="1065.43969">
<search_score name="expect" value="1.9598e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.34.34.2" start_scan="34" end_scan="34" precursor_neutral_mass="1349.62609" assumed_charge="2" index="34"><search_result>
<search_hit hit_rank="1" peptide="YNEQNLMDVPK" protein="sim|S007|SIM7" calc_neutral_pep_mass="1349.62855">
<search_score name="expect" value="1.1545e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.35.35.2" start_scan="35" end_scan="35" precursor_neutral_mass="1413.64815" assumed_charge="2" index="35"><search_result>
<search_hit hit_rank="1" peptide="HEFNPMAPQSTR" protein="sim|chance" calc_neutral_pep_mass="1413.64593">
<search_score name="expect" value="6.7600e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.36.36.2" start_scan="36" end_scan="36" precursor_neutral_mass="1501.60313" assumed_charge="2" index="36"><search_result>
<search_hit hit_rank="1" peptide="EYEATLEECCAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1501.60650">
<modification_info><mod_aminoacid_mass position="9" mass="160.03065"/><mod_aminoacid_mass position="10" mass="160.03065"/></modification_info>
<search_score name="expect" value="5.0873e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.37.37.2" start_scan="37" end_scan="37" precursor_neutral_mass="1501.60641" assumed_charge="2" index="37"><search_result>
<search_hit hit_rank="1" peptide="EYEATLEECCAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1501.60650">
<modification_info><mod_aminoacid_mass position="9" mass="160.03065"/><mod_aminoacid_mass position="10" mass="160.03065"/></modification_info>
<search_score name="expect" value="4.9658e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.38.38.3" start_scan="38" end_scan="38" precursor_neutral_mass="1856.81560" assumed_charge="3" index="38"><search_result>
<search_hit hit_rank="1" peptide="GQNEDPHLNNSTSTSEK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1856.81366">
<search_score name="expect" value="3.0436e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.39.39.3" start_scan="39" end_scan="39" precursor_neutral_mass="1856.81662" assumed_charge="3" index="39"><search_result>
<search_hit hit_rank="1" peptide="GQNEDPHLNNSTSTSEK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1856.81366">
<search_score name="expect" value="2.3739e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.40.40.2" start_scan="40" end_scan="40" precursor_neutral_mass="1501.60875" assumed_charge="2" index="40"><search_result>
<search_hit hit_rank="1" peptide="EYEATLEECCAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1501.60650">
<modification_info><mod_aminoacid_mass position="9" mass="160.03065"/><mod_aminoacid_mass position="10" mass="160.03065"/></modification_info>
<search_score name="expect" value="4.9789e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.41.41.2" start_scan="41" end_scan="41" precursor_neutral_mass="1501.60647" assumed_charge="2" index="41"><search_result>
<search_hit hit_rank="1" peptide="EYEATLEECCAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1501.60650">
<modification_info><mod_aminoacid_mass position="9" mass="160.03065"/><mod_aminoacid_mass position="10" mass="160.03065"/></modification_info>
<search_score name="expect" value="2.0991e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.42.42.2" start_scan="42" end_scan="42" precursor_neutral_mass="1480.66277" assumed_charge="2" index="42"><search_result>
<search_hit hit_rank="1" peptide="QGSDYTVWQNQR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1480.66950">
<search_score name="expect" value="6.0935e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.43.43.2" start_scan="43" end_scan="43" precursor_neutral_mass="1230.59379" assumed_charge="2" index="43"><search_result>
<search_hit hit_rank="1" peptide="EPQAHHAWQK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1230.58940">
<search_score name="expect" value="1.4628e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.44.44.2" start_scan="44" end_scan="44" precursor_neutral_mass="1528.78333" assumed_charge="2" index="44"><search_result>
<search_hit hit_rank="1" peptide="PSMLFFAQPHNLK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1528.78606">
<search_score name="expect" value="2.9779e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.45.45.2" start_scan="45" end_scan="45" precursor_neutral_mass="1012.49815" assumed_charge="2" index="45"><search_result>
<search_hit hit_rank="1" peptide="EGLVYYNR" protein="sim|chance" calc_neutral_pep_mass="1012.49779">
<search_score name="expect" value="4.9892e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.46.46.2" start_scan="46" end_scan="46" precursor_neutral_mass="992.46393" assumed_charge="2" index="46"><search_result>
<search_hit hit_rank="1" peptide="EWLASMEK" protein="sim|chance" calc_neutral_pep_mass="992.46372">
<search_score name="expect" value="7.6197e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.47.47.2" start_scan="47" end_scan="47" precursor_neutral_mass="1964.94207" assumed_charge="2" index="47"><search_result>
<search_hit hit_rank="1" peptide="HQHTWWHYFPLTNAK" protein="sim|S009|SIM9" calc_neutral_pep_mass="1964.94344">
<search_score name="expect" value="1.1217e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.48.48.2" start_scan="48" end_scan="48" precursor_neutral_mass="1964.94145" assumed_charge="2" index="48"><search_result>
<search_hit hit_rank="1" peptide="HQHTWWHYFPLTNAK" protein="sim|S009|SIM9" calc_neutral_pep_mass="1964.94344">
<search_score name="expect" value="4.8389e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.49.49.3" start_scan="49" end_scan="49" precursor_neutral_mass="1996.02022" assumed_charge="3" index="49"><search_result>
<search_hit hit_rank="1" peptide="LYFQQEGAVAFNQLVNR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1996.01666">
<search_score name="expect" value="1.3896e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.50.50.3" start_scan="50" end_scan="50" precursor_neutral_mass="1996.01629" assumed_charge="3" index="50"><search_result>
<search_hit hit_rank="1" peptide="LYFQQEGAVAFNQLVNR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1996.01666">
<search_score name="expect" value="2.2533e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.51.51.2" start_scan="51" end_scan="51" precursor_neutral_mass="1314.64231" assumed_charge="2" index="51"><search_result>
<search_hit hit_rank="1" peptide="EVQAPQTMFHK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1314.63906">
<search_score name="expect" value="4.4373e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.52.52.2" start_scan="52" end_scan="52" precursor_neutral_mass="1665.72535" assumed_charge="2" index="52"><search_result>
<search_hit hit_rank="1" peptide="MFMMWNTGFAFQR" protein="sim|chance" calc_neutral_pep_mass="1665.72545">
<search_score name="expect" value="5.3850e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.53.53.3" start_scan="53" end_scan="53" precursor_neutral_mass="2066.89399" assumed_charge="3" index="53"><search_result>
<search_hit hit_rank="1" peptide="QALYDMYWGQDQDAHAR" protein="sim|chance" calc_neutral_pep_mass="2066.89047">
<search_score name="expect" value="6.3056e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.54.54.2" start_scan="54" end_scan="54" precursor_neutral_mass="1146.52373" assumed_charge="2" index="54"><search_result>
<search_hit hit_rank="1" peptide="GHEFMNASVR" protein="sim|chance" calc_neutral_pep_mass="1146.52403">
<search_score name="expect" value="4.2577e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.55.55.3" start_scan="55" end_scan="55" precursor_neutral_mass="1675.77535" assumed_charge="3" index="55"><search_result>
<search_hit hit_rank="1" peptide="TSVGVGDHNSYAVDQK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1675.78018">
<search_score name="expect" value="2.3128e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.56.56.2" start_scan="56" end_scan="56" precursor_neutral_mass="1393.66299" assumed_charge="2" index="56"><search_result>
<search_hit hit_rank="1" peptide="YPFHTNHVSHR" protein="sim|chance" calc_neutral_pep_mass="1393.66397">
<search_score name="expect" value="8.7232e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.57.57.2" start_scan="57" end_scan="57" precursor_neutral_mass="1013.61067" assumed_charge="2" index="57"><search_result>
<search_hit hit_rank="1" peptide="QTALVELLK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1013.61210">
<search_score name="expect" value="1.7980e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.58.58.2" start_scan="58" end_scan="58" precursor_neutral_mass="1013.61299" assumed_charge="2" index="58"><search_result>
<search_hit hit_rank="1" peptide="QTALVELLK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1013.61210">
<search_score name="expect" value="7.8101e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.59.59.2" start_scan="59" end_scan="59" precursor_neutral_mass="1013.60783" assumed_charge="2" index="59"><search_result>
<search_hit hit_rank="1" peptide="QTALVELLK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1013.61210">
<search_score name="expect" value="5.1989e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.60.60.2" start_scan="60" end_scan="60" precursor_neutral_mass="1013.61463" assumed_charge="2" index="60"><search_result>
<search_hit hit_rank="1" peptide="QTALVELLK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1013.61210">
<search_score name="expect" value="2.2459e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.61.61.3" start_scan="61" end_scan="61" precursor_neutral_mass="1910.82754" assumed_charge="3" index="61"><search_result>
<search_hit hit_rank="1" peptide="LEGVDFHYDTDSTGMPK" protein="sim|chance" calc_neutral_pep_mass="1910.83564">
<search_score name="expect" value="8.3971e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.62.62.2" start_scan="62" end_scan="62" precursor_neutral_mass="1013.61207" assumed_charge="2" index="62"><search_result>
<search_hit hit_rank="1" peptide="QTALVELLK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1013.61210">
<search_score name="expect" value="1.2720e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.63.63.3" start_scan="63" end_scan="63" precursor_neutral_mass="1729.92400" assumed_charge="3" index="63"><search_result>
<search_hit hit_rank="1" peptide="VLVDDSVFAAQPTLQK" protein="sim|S020|SIM20" calc_neutral_pep_mass="1729.92505">
<search_score name="expect" value="4.0844e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.64.64.2" start_scan="64" end_scan="64" precursor_neutral_mass="1448.64579" assumed_charge="2" index="64"><search_result>
<search_hit hit_rank="1" peptide="PDQSYANWHGFK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1448.64731">
<search_score name="expect" value="5.4278e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.65.65.2" start_scan="65" end_scan="65" precursor_neutral_mass="1713.85785" assumed_charge="2" index="65"><search_result>
<search_hit hit_rank="1" peptide="LSLSPYMGHPAWLDK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1713.85486">
<search_score name="expect" value="4.5483e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.66.66.2" start_scan="66" end_scan="66" precursor_neutral_mass="1092.52471" assumed_charge="2" index="66"><search_result>
<search_hit hit_rank="1" peptide="AHDDVFVYK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1092.52401">
<search_score name="expect" value="5.9937e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.67.67.2" start_scan="67" end_scan="67" precursor_neutral_mass="844.43881" assumed_charge="2" index="67"><search_result>
<search_hit hit_rank="1" peptide="AVETAAQR" protein="DECOY_sim|chance" calc_neutral_pep_mass="844.44028">
<search_score name="expect" value="5.1222e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.68.68.2" start_scan="68" end_scan="68" precursor_neutral_mass="1001.57671" assumed_charge="2" index="68"><search_result>
<search_hit hit_rank="1" peptide="LVVSTQTALA" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1001.57571">
<search_score name="expect" value="5.0106e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.69.69.2" start_scan="69" end_scan="69" precursor_neutral_mass="1001.57911" assumed_charge="2" index="69"><search_result>
<search_hit hit_rank="1" peptide="LVVSTQTALA" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1001.57571">
<search_score name="expect" value="1.0024e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.70.70.2" start_scan="70" end_scan="70" precursor_neutral_mass="1001.57075" assumed_charge="2" index="70"><search_result>
<search_hit hit_rank="1" peptide="LVVSTQTALA" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1001.57571">
<search_score name="expect" value="1.0532e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.71.71.2" start_scan="71" end_scan="71" precursor_neutral_mass="1001.57329" assumed_charge="2" index="71"><search_result>
<search_hit hit_rank="1" peptide="LVVSTQTALA" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1001.57571">
<search_score name="expect" value="5.2576e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.72.72.2" start_scan="72" end_scan="72" precursor_neutral_mass="1326.62631" assumed_charge="2" index="72"><search_result>
<search_hit hit_rank="1" peptide="YVTTMDVGWQK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1326.62782">
<search_score name="expect" value="4.1355e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.73.73.3" start_scan="73" end_scan="73" precursor_neutral_mass="2166.02869" assumed_charge="3" index="73"><search_result>
<search_hit hit_rank="1" peptide="MSYPMQAVAPWLLPEDYR" protein="sim|S018|SIM18" calc_neutral_pep_mass="2166.02782">
<search_score name="expect" value="2.5775e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.74.74.2" start_scan="74" end_scan="74" precursor_neutral_mass="1101.49293" assumed_charge="2" index="74"><search_result>
<search_hit hit_rank="1" peptide="EPLDGGESNGK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1101.49383">
<search_score name="expect" value="2.4192e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.75.75.3" start_scan="75" end_scan="75" precursor_neutral_mass="1853.78611" assumed_charge="3" index="75"><search_result>
<search_hit hit_rank="1" peptide="DDVGFQMNFDVGSHMR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1853.78250">
<search_score name="expect" value="3.0281e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.76.76.2" start_scan="76" end_scan="76" precursor_neutral_mass="1101.49519" assumed_charge="2" index="76"><search_result>
<search_hit hit_rank="1" peptide="EPLDGGESNGK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1101.49383">
<search_score name="expect" value="1.3620e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.77.77.3" start_scan="77" end_scan="77" precursor_neutral_mass="2166.02719" assumed_charge="3" index="77"><search_result>
<search_hit hit_rank="1" peptide="MSYPMQAVAPWLLPEDYR" protein="sim|S018|SIM18" calc_neutral_pep_mass="2166.02782">
<search_score name="expect" value="3.3268e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.78.78.3" start_scan="78" end_scan="78" precursor_neutral_mass="2158.90243" assumed_charge="3" index="78"><search_result>
<search_hit hit_rank="1" peptide="HFTHHNYTWDNGGEASMR" protein="sim|S021|SIM21" calc_neutral_pep_mass="2158.90277">
<search_score name="expect" value="2.5048e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.79.79.3" start_scan="79" end_scan="79" precursor_neutral_mass="2166.02644" assumed_charge="3" index="79"><search_result>
<search_hit hit_rank="1" peptide="MSYPMQAVAPWLLPEDYR" protein="sim|S018|SIM18" calc_neutral_pep_mass="2166.02782">
<search_score name="expect" value="1.3901e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.80.80.2" start_scan="80" end_scan="80" precursor_neutral_mass="1165.51823" assumed_charge="2" index="80"><search_result>
<search_hit hit_rank="1" peptide="FEAWGGAWDK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1165.51926">
<search_score name="expect" value="4.0483e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.81.81.3" start_scan="81" end_scan="81" precursor_neutral_mass="2166.03001" assumed_charge="3" index="81"><search_result>
<search_hit hit_rank="1" peptide="MSYPMQAVAPWLLPEDYR" protein="sim|S018|SIM18" calc_neutral_pep_mass="2166.02782">
<search_score name="expect" value="1.2362e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.82.82.2" start_scan="82" end_scan="82" precursor_neutral_mass="1165.51937" assumed_charge="2" index="82"><search_result>
<search_hit hit_rank="1" peptide="FEAWGGAWDK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1165.51926">
<search_score name="expect" value="8.1953e-11"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.83.83.2" start_scan="83" end_scan="83" precursor_neutral_mass="1682.74321" assumed_charge="2" index="83"><search_result>
<search_hit hit_rank="1" peptide="TNHHTNFNSYAYSK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1682.74373">
<search_score name="expect" value="1.0411e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.84.84.2" start_scan="84" end_scan="84" precursor_neutral_mass="1165.51927" assumed_charge="2" index="84"><search_result>
<search_hit hit_rank="1" peptide="FEAWGGAWDK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1165.51926">
<search_score name="expect" value="2.1475e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.85.85.3" start_scan="85" end_scan="85" precursor_neutral_mass="1685.75233" assumed_charge="3" index="85"><search_result>
<search_hit hit_rank="1" peptide="ASDNTSGYAWTGSLEK" protein="sim|S007|SIM7" calc_neutral_pep_mass="1685.75329">
<search_score name="expect" value="6.8862e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.86.86.2" start_scan="86" end_scan="86" precursor_neutral_mass="1545.76791" assumed_charge="2" index="86"><search_result>
<search_hit hit_rank="1" peptide="NGAFLENLQFHTR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1545.76882">
<search_score name="expect" value="4.0355e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.87.87.2" start_scan="87" end_scan="87" precursor_neutral_mass="1784.85291" assumed_charge="2" index="87"><search_result>
<search_hit hit_rank="1" peptide="ASWMPNTLELGFYTR" protein="sim|chance" calc_neutral_pep_mass="1784.85559">
<search_score name="expect" value="6.6799e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.88.88.3" start_scan="88" end_scan="88" precursor_neutral_mass="2278.10104" assumed_charge="3" index="88"><search_result>
<search_hit hit_rank="1" peptide="QHNMNLLPWPELYEHMVK" protein="sim|S022|SIM22" calc_neutral_pep_mass="2278.10271">
<search_score name="expect" value="1.0694e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.89.89.2" start_scan="89" end_scan="89" precursor_neutral_mass="1545.77001" assumed_charge="2" index="89"><search_result>
<search_hit hit_rank="1" peptide="NGAFLENLQFHTR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1545.76882">
<search_score name="expect" value="9.4016e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.90.90.2" start_scan="90" end_scan="90" precursor_neutral_mass="1545.76421" assumed_charge="2" index="90"><search_result>
<search_hit hit_rank="1" peptide="NGAFLENLQFHTR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1545.76882">
<search_score name="expect" value="1.2061e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.91.91.3" start_scan="91" end_scan="91" precursor_neutral_mass="2325.03784" assumed_charge="3" index="91"><search_result>
<search_hit hit_rank="1" peptide="HLMPQNYVMDDMHMLWHK" protein="sim|S023|SIM23" calc_neutral_pep_mass="2325.03154">
<search_score name="expect" value="1.1967e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.92.92.2" start_scan="92" end_scan="92" precursor_neutral_mass="1938.93801" assumed_charge="2" index="92"><search_result>
<search_hit hit_rank="1" peptide="QTWDVHLYDVNVWHK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1938.93768">
<search_score name="expect" value="6.6289e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.93.93.3" start_scan="93" end_scan="93" precursor_neutral_mass="2278.10485" assumed_charge="3" index="93"><search_result>
<search_hit hit_rank="1" peptide="QHNMNLLPWPELYEHMVK" protein="sim|S022|SIM22" calc_neutral_pep_mass="2278.10271">
<search_score name="expect" value="7.6464e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.94.94.3" start_scan="94" end_scan="94" precursor_neutral_mass="2325.03334" assumed_charge="3" index="94"><search_result>
<search_hit hit_rank="1" peptide="HLMPQNYVMDDMHMLWHK" protein="sim|S023|SIM23" calc_neutral_pep_mass="2325.03154">
<search_score name="expect" value="1.4301e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.95.95.2" start_scan="95" end_scan="95" precursor_neutral_mass="1242.58983" assumed_charge="2" index="95"><search_result>
<search_hit hit_rank="1" peptide="FTVAEEFSWK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1242.59209">
<search_score name="expect" value="1.9551e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.96.96.3" start_scan="96" end_scan="96" precursor_neutral_mass="2325.03280" assumed_charge="3" index="96"><search_result>
<search_hit hit_rank="1" peptide="HLMPQNYVMDDMHMLWHK" protein="sim|S023|SIM23" calc_neutral_pep_mass="2325.03154">
<search_score name="expect" value="1.6404e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.97.97.2" start_scan="97" end_scan="97" precursor_neutral_mass="1242.59337" assumed_charge="2" index="97"><search_result>
<search_hit hit_rank="1" peptide="FTVAEEFSWK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1242.59209">
<search_score name="expect" value="1.0191e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.98.98.3" start_scan="98" end_scan="98" precursor_neutral_mass="2145.94597" assumed_charge="3" index="98"><search_result>
<search_hit hit_rank="1" peptide="SDWVNWFLPDYAGEEYR" protein="sim|S012|SIM12" calc_neutral_pep_mass="2145.94322">
<search_score name="expect" value="5.7381e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.99.99.2" start_scan="99" end_scan="99" precursor_neutral_mass="1242.58755" assumed_charge="2" index="99"><search_result>
<search_hit hit_rank="1" peptide="FTVAEEFSWK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1242.59209">
<search_score name="expect" value="4.2650e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.100.100.3" start_scan="100" end_scan="100" precursor_neutral_mass="2145.93931" assumed_charge="3" index="100"><search_result>
<search_hit hit_rank="1" peptide="SDWVNWFLPDYAGEEYR" protein="sim|S012|SIM12" calc_neutral_pep_mass="2145.94322">
<search_score name="expect" value="2.2613e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.101.101.2" start_scan="101" end_scan="101" precursor_neutral_mass="1202.58171" assumed_charge="2" index="101"><search_result>
<search_hit hit_rank="1" peptide="FMYLLEMTR" protein="sim|S006|SIM6" calc_neutral_pep_mass="1202.58279">
<search_score name="expect" value="1.2269e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.102.102.3" start_scan="102" end_scan="102" precursor_neutral_mass="2145.93541" assumed_charge="3" index="102"><search_result>
<search_hit hit_rank="1" peptide="SDWVNWFLPDYAGEEYR" protein="sim|S012|SIM12" calc_neutral_pep_mass="2145.94322">
<search_score name="expect" value="1.8396e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.103.103.2" start_scan="103" end_scan="103" precursor_neutral_mass="1456.66469" assumed_charge="2" index="103"><search_result>
<search_hit hit_rank="1" peptide="PNGFFPQWGHDR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1456.66363">
<search_score name="expect" value="8.4340e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.104.104.2" start_scan="104" end_scan="104" precursor_neutral_mass="1348.61993" assumed_charge="2" index="104"><search_result>
<search_hit hit_rank="1" peptide="GVYYDFEDLTK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1348.61870">
<search_score name="expect" value="5.8754e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.105.105.3" start_scan="105" end_scan="105" precursor_neutral_mass="2141.92813" assumed_charge="3" index="105"><search_result>
<search_hit hit_rank="1" peptide="VQGNESYYPNVSDNWDQK" protein="sim|S009|SIM9" calc_neutral_pep_mass="2141.92903">
<search_score name="expect" value="4.1632e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.106.106.2" start_scan="106" end_scan="106" precursor_neutral_mass="1162.62315" assumed_charge="2" index="106"><search_result>
<search_hit hit_rank="1" peptide="LVNELTEFAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1162.62339">
<search_score name="expect" value="6.5208e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.107.107.2" start_scan="107" end_scan="107" precursor_neutral_mass="1369.64283" assumed_charge="2" index="107"><search_result>
<search_hit hit_rank="1" peptide="FQWQSWYPTK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1369.64552">
<search_score name="expect" value="5.3762e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.108.108.2" start_scan="108" end_scan="108" precursor_neutral_mass="1369.64649" assumed_charge="2" index="108"><search_result>
<search_hit hit_rank="1" peptide="FQWQSWYPTK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1369.64552">
<search_score name="expect" value="2.1000e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.109.109.2" start_scan="109" end_scan="109" precursor_neutral_mass="1298.57473" assumed_charge="2" index="109"><search_result>
<search_hit hit_rank="1" peptide="FYPMAQDWNK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1298.57539">
<search_score name="expect" value="8.9853e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.110.110.2" start_scan="110" end_scan="110" precursor_neutral_mass="1162.62157" assumed_charge="2" index="110"><search_result>
<search_hit hit_rank="1" peptide="LVNELTEFAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1162.62339">
<search_score name="expect" value="9.8018e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.111.111.2" start_scan="111" end_scan="111" precursor_neutral_mass="1162.62659" assumed_charge="2" index="111"><search_result>
<search_hit hit_rank="1" peptide="LVNELTEFAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1162.62339">
<search_score name="expect" value="4.1465e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.112.112.2" start_scan="112" end_scan="112" precursor_neutral_mass="1398.68251" assumed_charge="2" index="112"><search_result>
<search_hit hit_rank="1" peptide="TVMENFVAFVDK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1398.68534">
<search_score name="expect" value="1.2864e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.113.113.2" start_scan="113" end_scan="113" precursor_neutral_mass="1398.68209" assumed_charge="2" index="113"><search_result>
<search_hit hit_rank="1" peptide="TVMENFVAFVDK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1398.68534">
<search_score name="expect" value="8.2326e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.114.114.2" start_scan="114" end_scan="114" precursor_neutral_mass="1398.68263" assumed_charge="2" index="114"><search_result>
<search_hit hit_rank="1" peptide="TVMENFVAFVDK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1398.68534">
<search_score name="expect" value="3.4985e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.115.115.2" start_scan="115" end_scan="115" precursor_neutral_mass="1398.68631" assumed_charge="2" index="115"><search_result>
<search_hit hit_rank="1" peptide="TVMENFVAFVDK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1398.68534">
<search_score name="expect" value="3.3452e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.116.116.2" start_scan="116" end_scan="116" precursor_neutral_mass="1398.68817" assumed_charge="2" index="116"><search_result>
<search_hit hit_rank="1" peptide="TVMENFVAFVDK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1398.68534">
<search_score name="expect" value="1.7577e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.117.117.2" start_scan="117" end_scan="117" precursor_neutral_mass="1964.89693" assumed_charge="2" index="117"><search_result>
<search_hit hit_rank="1" peptide="QYDWWYGFHAVQHTK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1964.89582">
<search_score name="expect" value="6.1343e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.118.118.3" start_scan="118" end_scan="118" precursor_neutral_mass="1909.97734" assumed_charge="3" index="118"><search_result>
<search_hit hit_rank="1" peptide="LMDLPTPPFMLLTMYK" protein="sim|chance" calc_neutral_pep_mass="1909.97557">
<search_score name="expect" value="6.5311e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.119.119.2" start_scan="119" end_scan="119" precursor_neutral_mass="1451.69533" assumed_charge="2" index="119"><search_result>
<search_hit hit_rank="1" peptide="PQMTLNPWSNHK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1451.69797">
<search_score name="expect" value="2.1268e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.120.120.2" start_scan="120" end_scan="120" precursor_neutral_mass="1607.73771" assumed_charge="2" index="120"><search_result>
<search_hit hit_rank="1" peptide="HDWSQGVFNYEVK" protein="sim|S027|SIM27" calc_neutral_pep_mass="1607.73686">
<search_score name="expect" value="3.9634e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.121.121.2" start_scan="121" end_scan="121" precursor_neutral_mass="1989.89621" assumed_charge="2" index="121"><search_result>
<search_hit hit_rank="1" peptide="TLFMMTHDWQQNPWR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1989.89781">
<search_score name="expect" value="9.7257e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.122.122.2" start_scan="122" end_scan="122" precursor_neutral_mass="1451.69879" assumed_charge="2" index="122"><search_result>
<search_hit hit_rank="1" peptide="PQMTLNPWSNHK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1451.69797">
<search_score name="expect" value="1.2437e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.123.123.2" start_scan="123" end_scan="123" precursor_neutral_mass="1006.50919" assumed_charge="2" index="123"><search_result>
<search_hit hit_rank="1" peptide="VDTAAFDLR" protein="sim|S008|SIM8" calc_neutral_pep_mass="1006.50836">
<search_score name="expect" value="1.9981e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.124.124.3" start_scan="124" end_scan="124" precursor_neutral_mass="2342.10757" assumed_charge="3" index="124"><search_result>
<search_hit hit_rank="1" peptide="QWGYWLPLQHTSWANNWR" protein="sim|S029|SIM29" calc_neutral_pep_mass="2342.11335">
<search_score name="expect" value="5.8528e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.125.125.2" start_scan="125" end_scan="125" precursor_neutral_mass="977.45709" assumed_charge="2" index="125"><search_result>
<search_hit hit_rank="1" peptide="TEVSHYSR" protein="sim|S004|SIM4" calc_neutral_pep_mass="977.45666">
<search_score name="expect" value="3.2615e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.126.126.3" start_scan="126" end_scan="126" precursor_neutral_mass="1911.85150" assumed_charge="3" index="126"><search_result>
<search_hit hit_rank="1" peptide="SPQNTMHTTSQNFYTR" protein="sim|chance" calc_neutral_pep_mass="1911.85336">
<search_score name="expect" value="2.7663e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.127.127.3" start_scan="127" end_scan="127" precursor_neutral_mass="2031.87736" assumed_charge="3" index="127"><search_result>
<search_hit hit_rank="1" peptide="TYNLGWDQAGADYQMGSR" protein="sim|S005|SIM5" calc_neutral_pep_mass="2031.87449">
<search_score name="expect" value="1.4332e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.128.128.2" start_scan="128" end_scan="128" precursor_neutral_mass="1735.76445" assumed_charge="2" index="128"><search_result>
<search_hit hit_rank="1" peptide="ENFDHLPDQTAYMR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1735.76242">
<search_score name="expect" value="6.1270e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.129.129.3" start_scan="129" end_scan="129" precursor_neutral_mass="1896.85717" assumed_charge="3" index="129"><search_result>
<search_hit hit_rank="1" peptide="THAMVQQWGSFNSGGYK" protein="sim|S014|SIM14" calc_neutral_pep_mass="1896.85772">
<search_score name="expect" value="1.8153e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.130.130.2" start_scan="130" end_scan="130" precursor_neutral_mass="1735.76255" assumed_charge="2" index="130"><search_result>
<search_hit hit_rank="1" peptide="ENFDHLPDQTAYMR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1735.76242">
<search_score name="expect" value="6.3565e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.131.131.2" start_scan="131" end_scan="131" precursor_neutral_mass="1149.56367" assumed_charge="2" index="131"><search_result>
<search_hit hit_rank="1" peptide="MWVQPQYAK" protein="sim|S013|SIM13" calc_neutral_pep_mass="1149.56410">
<search_score name="expect" value="1.6772e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.132.132.2" start_scan="132" end_scan="132" precursor_neutral_mass="1149.56211" assumed_charge="2" index="132"><search_result>
<search_hit hit_rank="1" peptide="MWVQPQYAK" protein="sim|S013|SIM13" calc_neutral_pep_mass="1149.56410">
<search_score name="expect" value="3.5483e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.133.133.3" start_scan="133" end_scan="133" precursor_neutral_mass="1872.88945" assumed_charge="3" index="133"><search_result>
<search_hit hit_rank="1" peptide="AVHGQTHFSEQATGFTR" protein="sim|S026|SIM26" calc_neutral_pep_mass="1872.88671">
<search_score name="expect" value="1.1322e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.135.135.2" start_scan="135" end_scan="135" precursor_neutral_mass="1829.81853" assumed_charge="2" index="135"><search_result>
<search_hit hit_rank="1" peptide="ELMYGDLWGMMLSER" protein="sim|S018|SIM18" calc_neutral_pep_mass="1829.81505">
<search_score name="expect" value="4.6419e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.136.136.2" start_scan="136" end_scan="136" precursor_neutral_mass="976.47521" assumed_charge="2" index="136"><search_result>
<search_hit hit_rank="1" peptide="PSAYTPWR" protein="DECOY_sim|chance" calc_neutral_pep_mass="976.47667">
<search_score name="expect" value="2.5669e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.137.137.2" start_scan="137" end_scan="137" precursor_neutral_mass="1829.81531" assumed_charge="2" index="137"><search_result>
<search_hit hit_rank="1" peptide="ELMYGDLWGMMLSER" protein="sim|S018|SIM18" calc_neutral_pep_mass="1829.81505">
<search_score name="expect" value="1.4068e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.138.138.3" start_scan="138" end_scan="138" precursor_neutral_mass="1887.90097" assumed_charge="3" index="138"><search_result>
<search_hit hit_rank="1" peptide="TSVVAPDYHFNEPPTSK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1887.90029">
<search_score name="expect" value="1.3922e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.139.139.2" start_scan="139" end_scan="139" precursor_neutral_mass="906.37599" assumed_charge="2" index="139"><search_result>
<search_hit hit_rank="1" peptide="MDGNLDDK" protein="sim|chance" calc_neutral_pep_mass="906.37530">
<search_score name="expect" value="3.5843e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.141.141.2" start_scan="141" end_scan="141" precursor_neutral_mass="1829.81409" assumed_charge="2" index="141"><search_result>
<search_hit hit_rank="1" peptide="ELMYGDLWGMMLSER" protein="sim|S018|SIM18" calc_neutral_pep_mass="1829.81505">
<search_score name="expect" value="7.7534e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.142.142.3" start_scan="142" end_scan="142" precursor_neutral_mass="2155.02286" assumed_charge="3" index="142"><search_result>
<search_hit hit_rank="1" peptide="HYHETQWWTAQQLTAGAK" protein="sim|S028|SIM28" calc_neutral_pep_mass="2155.02354">
<search_score name="expect" value="5.8350e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.143.143.2" start_scan="143" end_scan="143" precursor_neutral_mass="1149.56605" assumed_charge="2" index="143"><search_result>
<search_hit hit_rank="1" peptide="PLHGNPWSSR" protein="sim|S002|SIM2" calc_neutral_pep_mass="1149.56794">
<search_score name="expect" value="1.2927e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.144.144.3" start_scan="144" end_scan="144" precursor_neutral_mass="2155.02274" assumed_charge="3" index="144"><search_result>
<search_hit hit_rank="1" peptide="HYHETQWWTAQQLTAGAK" protein="sim|S028|SIM28" calc_neutral_pep_mass="2155.02354">
<search_score name="expect" value="7.8660e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.145.145.2" start_scan="145" end_scan="145" precursor_neutral_mass="1135.54713" assumed_charge="2" index="145"><search_result>
<search_hit hit_rank="1" peptide="YSYPAWPPR" protein="sim|S029|SIM29" calc_neutral_pep_mass="1135.54508">
<search_score name="expect" value="2.3053e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.146.146.2" start_scan="146" end_scan="146" precursor_neutral_mass="1135.54497" assumed_charge="2" index="146"><search_result>
<search_hit hit_rank="1" peptide="YSYPAWPPR" protein="sim|S029|SIM29" calc_neutral_pep_mass="1135.54508">
<search_score name="expect" value="1.3991e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.147.147.2" start_scan="147" end_scan="147" precursor_neutral_mass="1380.67043" assumed_charge="2" index="147"><search_result>
<search_hit hit_rank="1" peptide="GNLQFWWQFR" protein="sim|S008|SIM8" calc_neutral_pep_mass="1380.67274">
<search_score name="expect" value="1.1470e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.148.148.2" start_scan="148" end_scan="148" precursor_neutral_mass="1135.54695" assumed_charge="2" index="148"><search_result>
<search_hit hit_rank="1" peptide="YSYPAWPPR" protein="sim|S029|SIM29" calc_neutral_pep_mass="1135.54508">
<search_score name="expect" value="1.5706e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.149.149.2" start_scan="149" end_scan="149" precursor_neutral_mass="1124.59397" assumed_charge="2" index="149"><search_result>
<search_hit hit_rank="1" peptide="LTLHQGNSQK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1124.59382">
<search_score name="expect" value="4.0200e+00"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.150.150.2" start_scan="150" end_scan="150" precursor_neutral_mass="1810.75973" assumed_charge="2" index="150"><search_result>
<search_hit hit_rank="1" peptide="GYWSDHSTMPWWMK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1810.75958">
<search_score name="expect" value="4.0834e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.151.151.2" start_scan="151" end_scan="151" precursor_neutral_mass="1455.67335" assumed_charge="2" index="151"><search_result>
<search_hit hit_rank="1" peptide="AFVMWNNNWFK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1455.67578">
<search_score name="expect" value="5.5934e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.152.152.2" start_scan="152" end_scan="152" precursor_neutral_mass="1617.74787" assumed_charge="2" index="152"><search_result>
<search_hit hit_rank="1" peptide="TEAFQYSGVWAMTK" protein="sim|S007|SIM7" calc_neutral_pep_mass="1617.74973">
<search_score name="expect" value="5.1468e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.153.153.2" start_scan="153" end_scan="153" precursor_neutral_mass="1621.74969" assumed_charge="2" index="153"><search_result>
<search_hit hit_rank="1" peptide="FNFHASNAADVHHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1621.74982">
<search_score name="expect" value="3.1689e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.154.154.2" start_scan="154" end_scan="154" precursor_neutral_mass="1617.74923" assumed_charge="2" index="154"><search_result>
<search_hit hit_rank="1" peptide="TEAFQYSGVWAMTK" protein="sim|S007|SIM7" calc_neutral_pep_mass="1617.74973">
<search_score name="expect" value="7.9992e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.155.155.2" start_scan="155" end_scan="155" precursor_neutral_mass="1040.47803" assumed_charge="2" index="155"><search_result>
<search_hit hit_rank="1" peptide="YVSMMSAPR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1040.47832">
<search_score name="expect" value="3.7233e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.156.156.2" start_scan="156" end_scan="156" precursor_neutral_mass="1810.75909" assumed_charge="2" index="156"><search_result>
<search_hit hit_rank="1" peptide="GYWSDHSTMPWWMK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1810.75958">
<search_score name="expect" value="1.6219e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.157.157.2" start_scan="157" end_scan="157" precursor_neutral_mass="1621.75155" assumed_charge="2" index="157"><search_result>
<search_hit hit_rank="1" peptide="FNFHASNAADVHHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1621.74982">
<search_score name="expect" value="2.5770e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.158.158.3" start_scan="158" end_scan="158" precursor_neutral_mass="2232.06376" assumed_charge="3" index="158"><search_result>
<search_hit hit_rank="1" peptide="ETWFMHVSHFFPSPWGLK" protein="sim|S014|SIM14" calc_neutral_pep_mass="2232.06150">
<search_score name="expect" value="9.0009e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.159.159.3" start_scan="159" end_scan="159" precursor_neutral_mass="2126.90590" assumed_charge="3" index="159"><search_result>
<search_hit hit_rank="1" peptide="EGYVYTYSNPFNDNWMK" protein="sim|S027|SIM27" calc_neutral_pep_mass="2126.90439">
<search_score name="expect" value="4.4978e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.160.160.2" start_scan="160" end_scan="160" precursor_neutral_mass="1334.73011" assumed_charge="2" index="160"><search_result>
<search_hit hit_rank="1" peptide="HWFFVLLFAR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1334.72880">
<search_score name="expect" value="1.2198e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.161.161.2" start_scan="161" end_scan="161" precursor_neutral_mass="1496.63343" assumed_charge="2" index="161"><search_result>
<search_hit hit_rank="1" peptide="DVEEAPSEYEMAK" protein="sim|chance" calc_neutral_pep_mass="1496.63409">
<search_score name="expect" value="8.9932e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.162.162.2" start_scan="162" end_scan="162" precursor_neutral_mass="1540.76687" assumed_charge="2" index="162"><search_result>
<search_hit hit_rank="1" peptide="QTSHVYAASVFFGK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1540.76743">
<search_score name="expect" value="3.4720e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.163.163.3" start_scan="163" end_scan="163" precursor_neutral_mass="2198.07217" assumed_charge="3" index="163"><search_result>
<search_hit hit_rank="1" peptide="VNGWHYAVTNVPFTYFQR" protein="DECOY_sim|chance" calc_neutral_pep_mass="2198.06976">
<search_score name="expect" value="2.9293e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.164.164.2" start_scan="164" end_scan="164" precursor_neutral_mass="1130.46175" assumed_charge="2" index="164"><search_result>
<search_hit hit_rank="1" peptide="HDWDMYHK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1130.46036">
<search_score name="expect" value="9.2865e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.165.165.3" start_scan="165" end_scan="165" precursor_neutral_mass="2242.97044" assumed_charge="3" index="165"><search_result>
<search_hit hit_rank="1" peptide="EWNDFHVFPYFSNNGNEK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2242.97083">
<search_score name="expect" value="5.7236e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.166.166.2" start_scan="166" end_scan="166" precursor_neutral_mass="1540.76611" assumed_charge="2" index="166"><search_result>
<search_hit hit_rank="1" peptide="QTSHVYAASVFFGK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1540.76743">
<search_score name="expect" value="2.5379e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.167.167.2" start_scan="167" end_scan="167" precursor_neutral_mass="1653.73039" assumed_charge="2" index="167"><search_result>
<search_hit hit_rank="1" peptide="GGVTPNYQMDMQWK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1653.72795">
<search_score name="expect" value="7.2605e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.168.168.2" start_scan="168" end_scan="168" precursor_neutral_mass="1540.76911" assumed_charge="2" index="168"><search_result>
<search_hit hit_rank="1" peptide="QTSHVYAASVFFGK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1540.76743">
<search_score name="expect" value="2.4621e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.169.169.3" start_scan="169" end_scan="169" precursor_neutral_mass="1705.91593" assumed_charge="3" index="169"><search_result>
<search_hit hit_rank="1" peptide="NAVPNGAWLLEQLPGK" protein="sim|S017|SIM17" calc_neutral_pep_mass="1705.91515">
<search_score name="expect" value="5.8896e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.170.170.2" start_scan="170" end_scan="170" precursor_neutral_mass="1769.81719" assumed_charge="2" index="170"><search_result>
<search_hit hit_rank="1" peptide="LYSWNLGQMWWMR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1769.81704">
<search_score name="expect" value="6.1544e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.171.171.2" start_scan="171" end_scan="171" precursor_neutral_mass="1578.70485" assumed_charge="2" index="171"><search_result>
<search_hit hit_rank="1" peptide="NYEPSHQDGTYLR" protein="sim|S021|SIM21" calc_neutral_pep_mass="1578.70628">
<search_score name="expect" value="3.8449e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.172.172.3" start_scan="172" end_scan="172" precursor_neutral_mass="2029.88839" assumed_charge="3" index="172"><search_result>
<search_hit hit_rank="1" peptide="YHSWWVEEAQQHSGMR" protein="sim|S012|SIM12" calc_neutral_pep_mass="2029.88533">
<search_score name="expect" value="2.5774e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.173.173.3" start_scan="173" end_scan="173" precursor_neutral_mass="2029.88863" assumed_charge="3" index="173"><search_result>
<search_hit hit_rank="1" peptide="YHSWWVEEAQQHSGMR" protein="sim|S012|SIM12" calc_neutral_pep_mass="2029.88533">
<search_score name="expect" value="7.2912e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.174.174.3" start_scan="174" end_scan="174" precursor_neutral_mass="2029.88515" assumed_charge="3" index="174"><search_result>
<search_hit hit_rank="1" peptide="YHSWWVEEAQQHSGMR" protein="sim|S012|SIM12" calc_neutral_pep_mass="2029.88533">
<search_score name="expect" value="6.7444e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.175.175.3" start_scan="175" end_scan="175" precursor_neutral_mass="2029.88722" assumed_charge="3" index="175"><search_result>
<search_hit hit_rank="1" peptide="YHSWWVEEAQQHSGMR" protein="sim|S012|SIM12" calc_neutral_pep_mass="2029.88533">
<search_score name="expect" value="3.7330e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.176.176.2" start_scan="176" end_scan="176" precursor_neutral_mass="1492.61457" assumed_charge="2" index="176"><search_result>
<search_hit hit_rank="1" peptide="NHFSTHDYGEMR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1492.61536">
<search_score name="expect" value="5.4009e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.177.177.2" start_scan="177" end_scan="177" precursor_neutral_mass="1690.75509" assumed_charge="2" index="177"><search_result>
<search_hit hit_rank="1" peptide="MNHQAHGNLNAENNK" protein="sim|chance" calc_neutral_pep_mass="1690.75940">
<search_score name="expect" value="7.6328e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.178.178.2" start_scan="178" end_scan="178" precursor_neutral_mass="1241.57401" assumed_charge="2" index="178"><search_result>
<search_hit hit_rank="1" peptide="PDESALMTHNK" protein="sim|chance" calc_neutral_pep_mass="1241.57104">
<search_score name="expect" value="8.9831e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.179.179.2" start_scan="179" end_scan="179" precursor_neutral_mass="1418.68861" assumed_charge="2" index="179"><search_result>
<search_hit hit_rank="1" peptide="SLHTLFGDELCK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1418.68640">
<modification_info><mod_aminoacid_mass position="11" mass="160.03065"/></modification_info>
<search_score name="expect" value="2.3153e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.180.180.2" start_scan="180" end_scan="180" precursor_neutral_mass="1418.68531" assumed_charge="2" index="180"><search_result>
<search_hit hit_rank="1" peptide="SLHTLFGDELCK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1418.68640">
<modification_info><mod_aminoacid_mass position="11" mass="160.03065"/></modification_info>
<search_score name="expect" value="4.9211e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.181.181.2" start_scan="181" end_scan="181" precursor_neutral_mass="882.46515" assumed_charge="2" index="181"><search_result>
<search_hit hit_rank="1" peptide="QNLGQAPR" protein="sim|S025|SIM25" calc_neutral_pep_mass="882.46716">
<search_score name="expect" value="4.6132e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.182.182.3" start_scan="182" end_scan="182" precursor_neutral_mass="2009.96371" assumed_charge="3" index="182"><search_result>
<search_hit hit_rank="1" peptide="WYAHVNVLEHMQAWAR" protein="sim|S024|SIM24" calc_neutral_pep_mass="2009.96827">
<search_score name="expect" value="7.8883e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.183.183.2" start_scan="183" end_scan="183" precursor_neutral_mass="1418.68503" assumed_charge="2" index="183"><search_result>
<search_hit hit_rank="1" peptide="SLHTLFGDELCK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1418.68640">
<modification_info><mod_aminoacid_mass position="11" mass="160.03065"/></modification_info>
<search_score name="expect" value="9.0093e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.184.184.3" start_scan="184" end_scan="184" precursor_neutral_mass="2172.93313" assumed_charge="3" index="184"><search_result>
<search_hit hit_rank="1" peptide="WEYMWMMLEPHTGGMFK" protein="sim|S005|SIM5" calc_neutral_pep_mass="2172.92937">
<search_score name="expect" value="6.0645e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.185.185.2" start_scan="185" end_scan="185" precursor_neutral_mass="1428.64891" assumed_charge="2" index="185"><search_result>
<search_hit hit_rank="1" peptide="YWNNVWQEYK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1428.64625">
<search_score name="expect" value="2.8712e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.186.186.2" start_scan="186" end_scan="186" precursor_neutral_mass="1070.45145" assumed_charge="2" index="186"><search_result>
<search_hit hit_rank="1" peptide="EYEETASSR" protein="sim|chance" calc_neutral_pep_mass="1070.45163">
<search_score name="expect" value="2.3483e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.187.187.2" start_scan="187" end_scan="187" precursor_neutral_mass="1428.64521" assumed_charge="2" index="187"><search_result>
<search_hit hit_rank="1" peptide="YWNNVWQEYK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1428.64625">
<search_score name="expect" value="9.7648e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.188.188.3" start_scan="188" end_scan="188" precursor_neutral_mass="2172.92590" assumed_charge="3" index="188"><search_result>
<search_hit hit_rank="1" peptide="WEYMWMMLEPHTGGMFK" protein="sim|S005|SIM5" calc_neutral_pep_mass="2172.92937">
<search_score name="expect" value="4.0264e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.189.189.3" start_scan="189" end_scan="189" precursor_neutral_mass="1745.82682" assumed_charge="3" index="189"><search_result>
<search_hit hit_rank="1" peptide="SEQYVNPSPFPAGEPK" protein="sim|chance" calc_neutral_pep_mass="1745.82606">
<search_score name="expect" value="4.0189e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.190.190.2" start_scan="190" end_scan="190" precursor_neutral_mass="882.46703" assumed_charge="2" index="190"><search_result>
<search_hit hit_rank="1" peptide="QNLGQAPR" protein="sim|S025|SIM25" calc_neutral_pep_mass="882.46716">
<search_score name="expect" value="2.9164e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.191.191.2" start_scan="191" end_scan="191" precursor_neutral_mass="1184.53249" assumed_charge="2" index="191"><search_result>
<search_hit hit_rank="1" peptide="HEGWTSNAAGR" protein="sim|S005|SIM5" calc_neutral_pep_mass="1184.53228">
<search_score name="expect" value="8.3039e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.192.192.3" start_scan="192" end_scan="192" precursor_neutral_mass="2125.95862" assumed_charge="3" index="192"><search_result>
<search_hit hit_rank="1" peptide="PDSWFTTSSSMPWWVQGK" protein="sim|S002|SIM2" calc_neutral_pep_mass="2125.95676">
<search_score name="expect" value="1.5372e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.193.193.3" start_scan="193" end_scan="193" precursor_neutral_mass="2125.95568" assumed_charge="3" index="193"><search_result>
<search_hit hit_rank="1" peptide="PDSWFTTSSSMPWWVQGK" protein="sim|S002|SIM2" calc_neutral_pep_mass="2125.95676">
<search_score name="expect" value="1.9743e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.194.194.2" start_scan="194" end_scan="194" precursor_neutral_mass="1503.66063" assumed_charge="2" index="194"><search_result>
<search_hit hit_rank="1" peptide="NYMSVMFHAYNK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1503.66389">
<search_score name="expect" value="2.1902e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.195.195.2" start_scan="195" end_scan="195" precursor_neutral_mass="1503.66569" assumed_charge="2" index="195"><search_result>
<search_hit hit_rank="1" peptide="NYMSVMFHAYNK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1503.66389">
<search_score name="expect" value="7.0193e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.196.196.2" start_scan="196" end_scan="196" precursor_neutral_mass="1353.60039" assumed_charge="2" index="196"><search_result>
<search_hit hit_rank="1" peptide="GYADGQQDMLTR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1353.59831">
<search_score name="expect" value="5.7688e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.197.197.2" start_scan="197" end_scan="197" precursor_neutral_mass="1628.71815" assumed_charge="2" index="197"><search_result>
<search_hit hit_rank="1" peptide="SWDEFPEVASMGFK" protein="sim|S020|SIM20" calc_neutral_pep_mass="1628.71809">
<search_score name="expect" value="1.0152e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.198.198.2" start_scan="198" end_scan="198" precursor_neutral_mass="1736.78533" assumed_charge="2" index="198"><search_result>
<search_hit hit_rank="1" peptide="MTTPSVFMDLPDNNR" protein="sim|chance" calc_neutral_pep_mass="1736.78619">
<search_score name="expect" value="7.5904e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.199.199.2" start_scan="199" end_scan="199" precursor_neutral_mass="1628.71925" assumed_charge="2" index="199"><search_result>
<search_hit hit_rank="1" peptide="SWDEFPEVASMGFK" protein="sim|S020|SIM20" calc_neutral_pep_mass="1628.71809">
<search_score name="expect" value="1.6323e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.200.200.2" start_scan="200" end_scan="200" precursor_neutral_mass="1628.71893" assumed_charge="2" index="200"><search_result>
<search_hit hit_rank="1" peptide="SWDEFPEVASMGFK" protein="sim|S020|SIM20" calc_neutral_pep_mass="1628.71809">
<search_score name="expect" value="2.4060e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.203.203.3" start_scan="203" end_scan="203" precursor_neutral_mass="2169.96457" assumed_charge="3" index="203"><search_result>
<search_hit hit_rank="1" peptide="WWWMFSFLGHGTPMEMK" protein="sim|S027|SIM27" calc_neutral_pep_mass="2169.96272">
<search_score name="expect" value="1.8040e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.204.204.3" start_scan="204" end_scan="204" precursor_neutral_mass="2169.96697" assumed_charge="3" index="204"><search_result>
<search_hit hit_rank="1" peptide="WWWMFSFLGHGTPMEMK" protein="sim|S027|SIM27" calc_neutral_pep_mass="2169.96272">
<search_score name="expect" value="2.4858e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.205.205.3" start_scan="205" end_scan="205" precursor_neutral_mass="2169.96085" assumed_charge="3" index="205"><search_result>
<search_hit hit_rank="1" peptide="WWWMFSFLGHGTPMEMK" protein="sim|S027|SIM27" calc_neutral_pep_mass="2169.96272">
<search_score name="expect" value="8.1707e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.206.206.3" start_scan="206" end_scan="206" precursor_neutral_mass="1832.86795" assumed_charge="3" index="206"><search_result>
<search_hit hit_rank="1" peptide="DLTGSAWGNATVSQANNK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1832.86530">
<search_score name="expect" value="2.2689e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.207.207.2" start_scan="207" end_scan="207" precursor_neutral_mass="1421.71215" assumed_charge="2" index="207"><search_result>
<search_hit hit_rank="1" peptide="WTAQYFAHTLGK" protein="sim|S003|SIM3" calc_neutral_pep_mass="1421.70918">
<search_score name="expect" value="7.1557e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.208.208.2" start_scan="208" end_scan="208" precursor_neutral_mass="1117.57543" assumed_charge="2" index="208"><search_result>
<search_hit hit_rank="1" peptide="LWLNWAGMK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1117.57427">
<search_score name="expect" value="3.8635e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.209.209.2" start_scan="209" end_scan="209" precursor_neutral_mass="1421.70947" assumed_charge="2" index="209"><search_result>
<search_hit hit_rank="1" peptide="WTAQYFAHTLGK" protein="sim|S003|SIM3" calc_neutral_pep_mass="1421.70918">
<search_score name="expect" value="8.9010e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.210.210.2" start_scan="210" end_scan="210" precursor_neutral_mass="1421.70859" assumed_charge="2" index="210"><search_result>
<search_hit hit_rank="1" peptide="WTAQYFAHTLGK" protein="sim|S003|SIM3" calc_neutral_pep_mass="1421.70918">
<search_score name="expect" value="2.6888e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.211.211.2" start_scan="211" end_scan="211" precursor_neutral_mass="1843.88265" assumed_charge="2" index="211"><search_result>
<search_hit hit_rank="1" peptide="PHLFTAFGTWWYYR" protein="sim|chance" calc_neutral_pep_mass="1843.88346">
<search_score name="expect" value="1.2709e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.212.212.3" start_scan="212" end_scan="212" precursor_neutral_mass="2113.01833" assumed_charge="3" index="212"><search_result>
<search_hit hit_rank="1" peptide="MHLWSWVAAQMQQVWGR" protein="sim|chance" calc_neutral_pep_mass="2113.01384">
<search_score name="expect" value="3.2707e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.213.213.3" start_scan="213" end_scan="213" precursor_neutral_mass="1680.81520" assumed_charge="3" index="213"><search_result>
<search_hit hit_rank="1" peptide="FVTQGPDVSNAAFSNK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1680.81075">
<search_score name="expect" value="7.2444e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.214.214.2" start_scan="214" end_scan="214" precursor_neutral_mass="1117.57535" assumed_charge="2" index="214"><search_result>
<search_hit hit_rank="1" peptide="LWLNWAGMK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1117.57427">
<search_score name="expect" value="2.4477e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.215.215.2" start_scan="215" end_scan="215" precursor_neutral_mass="1193.64321" assumed_charge="2" index="215"><search_result>
<search_hit hit_rank="1" peptide="EYPPPHLTLK" protein="sim|S015|SIM15" calc_neutral_pep_mass="1193.64446">
<search_score name="expect" value="5.4057e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.216.216.2" start_scan="216" end_scan="216" precursor_neutral_mass="1193.64729" assumed_charge="2" index="216"><search_result>
<search_hit hit_rank="1" peptide="EYPPPHLTLK" protein="sim|S015|SIM15" calc_neutral_pep_mass="1193.64446">
<search_score name="expect" value="1.0332e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.217.217.3" start_scan="217" end_scan="217" precursor_neutral_mass="1723.87030" assumed_charge="3" index="217"><search_result>
<search_hit hit_rank="1" peptide="VGFHELTSAGQAWPPK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1723.86820">
<search_score name="expect" value="1.2904e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.218.218.2" start_scan="218" end_scan="218" precursor_neutral_mass="1193.64159" assumed_charge="2" index="218"><search_result>
<search_hit hit_rank="1" peptide="EYPPPHLTLK" protein="sim|S015|SIM15" calc_neutral_pep_mass="1193.64446">
<search_score name="expect" value="8.6341e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.219.219.3" start_scan="219" end_scan="219" precursor_neutral_mass="2163.96670" assumed_charge="3" index="219"><search_result>
<search_hit hit_rank="1" peptide="NLYGFMYQMQWQWQNK" protein="sim|S013|SIM13" calc_neutral_pep_mass="2163.96589">
<search_score name="expect" value="3.9809e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.220.220.3" start_scan="220" end_scan="220" precursor_neutral_mass="1909.88878" assumed_charge="3" index="220"><search_result>
<search_hit hit_rank="1" peptide="AGSHHFMLLPDHETYR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1909.88935">
<search_score name="expect" value="6.3036e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.221.221.3" start_scan="221" end_scan="221" precursor_neutral_mass="1909.88755" assumed_charge="3" index="221"><search_result>
<search_hit hit_rank="1" peptide="AGSHHFMLLPDHETYR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1909.88935">
<search_score name="expect" value="1.4592e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.222.222.3" start_scan="222" end_scan="222" precursor_neutral_mass="1909.89073" assumed_charge="3" index="222"><search_result>
<search_hit hit_rank="1" peptide="AGSHHFMLLPDHETYR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1909.88935">
<search_score name="expect" value="3.6471e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.223.223.2" start_scan="223" end_scan="223" precursor_neutral_mass="1521.72147" assumed_charge="2" index="223"><search_result>
<search_hit hit_rank="1" peptide="GPWWQFMATATAR" protein="sim|chance" calc_neutral_pep_mass="1521.71870">
<search_score name="expect" value="2.2319e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.224.224.3" start_scan="224" end_scan="224" precursor_neutral_mass="1868.89804" assumed_charge="3" index="224"><search_result>
<search_hit hit_rank="1" peptide="HSTLMYYGLMMLQPGK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1868.89872">
<search_score name="expect" value="2.1953e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.225.225.3" start_scan="225" end_scan="225" precursor_neutral_mass="1909.88758" assumed_charge="3" index="225"><search_result>
<search_hit hit_rank="1" peptide="AGSHHFMLLPDHETYR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1909.88935">
<search_score name="expect" value="2.1063e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.226.226.2" start_scan="226" end_scan="226" precursor_neutral_mass="1242.64151" assumed_charge="2" index="226"><search_result>
<search_hit hit_rank="1" peptide="PQWGDGLMLVK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1242.64308">
<search_score name="expect" value="1.4235e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.227.227.3" start_scan="227" end_scan="227" precursor_neutral_mass="2052.96658" assumed_charge="3" index="227"><search_result>
<search_hit hit_rank="1" peptide="VAHMPHLDYSLEVGTDNR" protein="sim|S015|SIM15" calc_neutral_pep_mass="2052.96872">
<search_score name="expect" value="1.1271e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.228.228.3" start_scan="228" end_scan="228" precursor_neutral_mass="1909.89124" assumed_charge="3" index="228"><search_result>
<search_hit hit_rank="1" peptide="AGSHHFMLLPDHETYR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1909.88935">
<search_score name="expect" value="2.4438e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.229.229.3" start_scan="229" end_scan="229" precursor_neutral_mass="2163.96913" assumed_charge="3" index="229"><search_result>
<search_hit hit_rank="1" peptide="NLYGFMYQMQWQWQNK" protein="sim|S013|SIM13" calc_neutral_pep_mass="2163.96589">
<search_score name="expect" value="2.4752e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.230.230.2" start_scan="230" end_scan="230" precursor_neutral_mass="1563.72681" assumed_charge="2" index="230"><search_result>
<search_hit hit_rank="1" peptide="AMLMEGHTLMMATK" protein="sim|chance" calc_neutral_pep_mass="1563.72815">
<search_score name="expect" value="5.1496e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.231.231.3" start_scan="231" end_scan="231" precursor_neutral_mass="2052.96427" assumed_charge="3" index="231"><search_result>
<search_hit hit_rank="1" peptide="VAHMPHLDYSLEVGTDNR" protein="sim|S015|SIM15" calc_neutral_pep_mass="2052.96872">
<search_score name="expect" value="3.3656e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.232.232.3" start_scan="232" end_scan="232" precursor_neutral_mass="1868.90047" assumed_charge="3" index="232"><search_result>
<search_hit hit_rank="1" peptide="HSTLMYYGLMMLQPGK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1868.89872">
<search_score name="expect" value="9.9235e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.233.233.2" start_scan="233" end_scan="233" precursor_neutral_mass="1619.78425" assumed_charge="2" index="233"><search_result>
<search_hit hit_rank="1" peptide="VSDFFMQVTMFLR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1619.78401">
<search_score name="expect" value="9.8702e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.234.234.2" start_scan="234" end_scan="234" precursor_neutral_mass="1619.78703" assumed_charge="2" index="234"><search_result>
<search_hit hit_rank="1" peptide="VSDFFMQVTMFLR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1619.78401">
<search_score name="expect" value="6.5924e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.235.235.3" start_scan="235" end_scan="235" precursor_neutral_mass="2163.96700" assumed_charge="3" index="235"><search_result>
<search_hit hit_rank="1" peptide="NLYGFMYQMQWQWQNK" protein="sim|S013|SIM13" calc_neutral_pep_mass="2163.96589">
<search_score name="expect" value="1.5503e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.236.236.2" start_scan="236" end_scan="236" precursor_neutral_mass="1242.64217" assumed_charge="2" index="236"><search_result>
<search_hit hit_rank="1" peptide="PQWGDGLMLVK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1242.64308">
<search_score name="expect" value="1.0452e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.237.237.3" start_scan="237" end_scan="237" precursor_neutral_mass="1723.86610" assumed_charge="3" index="237"><search_result>
<search_hit hit_rank="1" peptide="VGFHELTSAGQAWPPK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1723.86820">
<search_score name="expect" value="1.3383e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.238.238.3" start_scan="238" end_scan="238" precursor_neutral_mass="1759.88350" assumed_charge="3" index="238"><search_result>
<search_hit hit_rank="1" peptide="ETNDGMPVPNFSLLVK" protein="sim|chance" calc_neutral_pep_mass="1759.88147">
<search_score name="expect" value="5.4398e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.239.239.2" start_scan="239" end_scan="239" precursor_neutral_mass="1458.70219" assumed_charge="2" index="239"><search_result>
<search_hit hit_rank="1" peptide="EDLDNWEAQLVK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1458.69907">
<search_score name="expect" value="8.9652e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.240.240.2" start_scan="240" end_scan="240" precursor_neutral_mass="1458.69825" assumed_charge="2" index="240"><search_result>
<search_hit hit_rank="1" peptide="EDLDNWEAQLVK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1458.69907">
<search_score name="expect" value="4.2491e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.241.241.3" start_scan="241" end_scan="241" precursor_neutral_mass="2224.90297" assumed_charge="3" index="241"><search_result>
<search_hit hit_rank="1" peptide="DSSVDFQWDEMDQFYWK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2224.90479">
<search_score name="expect" value="8.6420e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.242.242.2" start_scan="242" end_scan="242" precursor_neutral_mass="1249.60709" assumed_charge="2" index="242"><search_result>
<search_hit hit_rank="1" peptide="VPNHSPQTNEK" protein="sim|chance" calc_neutral_pep_mass="1249.60511">
<search_score name="expect" value="9.3507e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.243.243.3" start_scan="243" end_scan="243" precursor_neutral_mass="2506.08058" assumed_charge="3" index="243"><search_result>
<search_hit hit_rank="1" peptide="LWMWTEYNWMFYYMSVEK" protein="sim|S007|SIM7" calc_neutral_pep_mass="2506.08362">
<search_score name="expect" value="2.8076e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.244.244.2" start_scan="244" end_scan="244" precursor_neutral_mass="1775.84785" assumed_charge="2" index="244"><search_result>
<search_hit hit_rank="1" peptide="EGQLFMWSNAPFPPR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1775.84536">
<search_score name="expect" value="9.5877e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.245.245.3" start_scan="245" end_scan="245" precursor_neutral_mass="1763.89741" assumed_charge="3" index="245"><search_result>
<search_hit hit_rank="1" peptide="VPDQLSFQGAPHLAER" protein="sim|S026|SIM26" calc_neutral_pep_mass="1763.89548">
<search_score name="expect" value="2.8875e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.246.246.2" start_scan="246" end_scan="246" precursor_neutral_mass="899.43109" assumed_charge="2" index="246"><search_result>
<search_hit hit_rank="1" peptide="GVMHNQSK" protein="sim|chance" calc_neutral_pep_mass="899.42834">
<search_score name="expect" value="2.3620e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.247.247.2" start_scan="247" end_scan="247" precursor_neutral_mass="1324.62159" assumed_charge="2" index="247"><search_result>
<search_hit hit_rank="1" peptide="ATNMDLGTHHTK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1324.61938">
<search_score name="expect" value="1.6516e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.248.248.3" start_scan="248" end_scan="248" precursor_neutral_mass="2506.07896" assumed_charge="3" index="248"><search_result>
<search_hit hit_rank="1" peptide="LWMWTEYNWMFYYMSVEK" protein="sim|S007|SIM7" calc_neutral_pep_mass="2506.08362">
<search_score name="expect" value="9.7160e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.249.249.2" start_scan="249" end_scan="249" precursor_neutral_mass="1038.55113" assumed_charge="2" index="249"><search_result>
<search_hit hit_rank="1" peptide="PFFYQPLK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1038.55385">
<search_score name="expect" value="5.1660e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.250.250.3" start_scan="250" end_scan="250" precursor_neutral_mass="1763.89420" assumed_charge="3" index="250"><search_result>
<search_hit hit_rank="1" peptide="VPDQLSFQGAPHLAER" protein="sim|S026|SIM26" calc_neutral_pep_mass="1763.89548">
<search_score name="expect" value="3.7510e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.251.251.3" start_scan="251" end_scan="251" precursor_neutral_mass="1763.90200" assumed_charge="3" index="251"><search_result>
<search_hit hit_rank="1" peptide="VPDQLSFQGAPHLAER" protein="sim|S026|SIM26" calc_neutral_pep_mass="1763.89548">
<search_score name="expect" value="7.3666e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.252.252.2" start_scan="252" end_scan="252" precursor_neutral_mass="1157.54337" assumed_charge="2" index="252"><search_result>
<search_hit hit_rank="1" peptide="SNWVAHWMK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1157.54403">
<search_score name="expect" value="1.0720e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.253.253.2" start_scan="253" end_scan="253" precursor_neutral_mass="1069.44481" assumed_charge="2" index="253"><search_result>
<search_hit hit_rank="1" peptide="GHSHDMQMK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1069.44333">
<search_score name="expect" value="3.8418e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.254.254.3" start_scan="254" end_scan="254" precursor_neutral_mass="2042.93998" assumed_charge="3" index="254"><search_result>
<search_hit hit_rank="1" peptide="AGFLLDHQGMEESYGVYK" protein="sim|S025|SIM25" calc_neutral_pep_mass="2042.94078">
<search_score name="expect" value="6.7209e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.255.255.2" start_scan="255" end_scan="255" precursor_neutral_mass="1507.71711" assumed_charge="2" index="255"><search_result>
<search_hit hit_rank="1" peptide="VAWYVYYTQGMK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1507.71697">
<search_score name="expect" value="1.9273e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.256.256.2" start_scan="256" end_scan="256" precursor_neutral_mass="1069.44237" assumed_charge="2" index="256"><search_result>
<search_hit hit_rank="1" peptide="GHSHDMQMK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1069.44333">
<search_score name="expect" value="9.8731e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.257.257.2" start_scan="257" end_scan="257" precursor_neutral_mass="1026.46363" assumed_charge="2" index="257"><search_result>
<search_hit hit_rank="1" peptide="FYPEDQTK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1026.46583">
<search_score name="expect" value="5.4670e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.258.258.3" start_scan="258" end_scan="258" precursor_neutral_mass="2042.94658" assumed_charge="3" index="258"><search_result>
<search_hit hit_rank="1" peptide="AGFLLDHQGMEESYGVYK" protein="sim|S025|SIM25" calc_neutral_pep_mass="2042.94078">
<search_score name="expect" value="4.4894e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.259.259.2" start_scan="259" end_scan="259" precursor_neutral_mass="973.45155" assumed_charge="2" index="259"><search_result>
<search_hit hit_rank="1" peptide="DLGEEHFK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="973.45051">
<search_score name="expect" value="2.6387e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.260.260.3" start_scan="260" end_scan="260" precursor_neutral_mass="2042.94397" assumed_charge="3" index="260"><search_result>
<search_hit hit_rank="1" peptide="AGFLLDHQGMEESYGVYK" protein="sim|S025|SIM25" calc_neutral_pep_mass="2042.94078">
<search_score name="expect" value="2.1236e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.261.261.2" start_scan="261" end_scan="261" precursor_neutral_mass="1507.71647" assumed_charge="2" index="261"><search_result>
<search_hit hit_rank="1" peptide="VAWYVYYTQGMK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1507.71697">
<search_score name="expect" value="1.4169e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.262.262.3" start_scan="262" end_scan="262" precursor_neutral_mass="1848.93157" assumed_charge="3" index="262"><search_result>
<search_hit hit_rank="1" peptide="THLGLHAMAHVAWFMK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1848.92799">
<search_score name="expect" value="5.5974e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.263.263.2" start_scan="263" end_scan="263" precursor_neutral_mass="1555.64523" assumed_charge="2" index="263"><search_result>
<search_hit hit_rank="1" peptide="FSEDVEWDSSAER" protein="DECOY_sim|chance" calc_neutral_pep_mass="1555.64268">
<search_score name="expect" value="6.8763e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.264.264.2" start_scan="264" end_scan="264" precursor_neutral_mass="901.43803" assumed_charge="2" index="264"><search_result>
<search_hit hit_rank="1" peptide="NQFGATHK" protein="sim|chance" calc_neutral_pep_mass="901.44061">
<search_score name="expect" value="4.3343e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.265.265.2" start_scan="265" end_scan="265" precursor_neutral_mass="973.45303" assumed_charge="2" index="265"><search_result>
<search_hit hit_rank="1" peptide="DLGEEHFK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="973.45051">
<search_score name="expect" value="8.8490e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.266.266.2" start_scan="266" end_scan="266" precursor_neutral_mass="973.44781" assumed_charge="2" index="266"><search_result>
<search_hit hit_rank="1" peptide="DLGEEHFK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="973.45051">
<search_score name="expect" value="8.4928e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.267.267.2" start_scan="267" end_scan="267" precursor_neutral_mass="1244.61259" assumed_charge="2" index="267"><search_result>
<search_hit hit_rank="1" peptide="VGNVFTTNHEK" protein="sim|chance" calc_neutral_pep_mass="1244.61495">
<search_score name="expect" value="4.3986e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.268.268.2" start_scan="268" end_scan="268" precursor_neutral_mass="973.44995" assumed_charge="2" index="268"><search_result>
<search_hit hit_rank="1" peptide="DLGEEHFK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="973.45051">
<search_score name="expect" value="2.1213e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.269.269.2" start_scan="269" end_scan="269" precursor_neutral_mass="1588.70325" assumed_charge="2" index="269"><search_result>
<search_hit hit_rank="1" peptide="YHGNTTMDTVAHSR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1588.70524">
<search_score name="expect" value="3.0565e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.270.270.2" start_scan="270" end_scan="270" precursor_neutral_mass="1628.82637" assumed_charge="2" index="270"><search_result>
<search_hit hit_rank="1" peptide="QSWPGSLVVTQGSQR" protein="sim|chance" calc_neutral_pep_mass="1628.82707">
<search_score name="expect" value="8.7835e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.271.271.3" start_scan="271" end_scan="271" precursor_neutral_mass="2108.94982" assumed_charge="3" index="271"><search_result>
<search_hit hit_rank="1" peptide="PPPTFMYNGPNEFDNELK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2108.95134">
<search_score name="expect" value="6.9657e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.272.272.2" start_scan="272" end_scan="272" precursor_neutral_mass="973.44833" assumed_charge="2" index="272"><search_result>
<search_hit hit_rank="1" peptide="DLGEEHFK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="973.45051">
<search_score name="expect" value="2.6971e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.273.273.3" start_scan="273" end_scan="273" precursor_neutral_mass="2202.01279" assumed_charge="3" index="273"><search_result>
<search_hit hit_rank="1" peptide="ALDFNAPFLNEGQFWDYR" protein="sim|chance" calc_neutral_pep_mass="2202.01705">
<search_score name="expect" value="4.3014e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.274.274.3" start_scan="274" end_scan="274" precursor_neutral_mass="1938.83662" assumed_charge="3" index="274"><search_result>
<search_hit hit_rank="1" peptide="QHYYTADLDQAADGESR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1938.83440">
<search_score name="expect" value="5.0643e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.275.275.3" start_scan="275" end_scan="275" precursor_neutral_mass="2108.92642" assumed_charge="3" index="275"><search_result>
<search_hit hit_rank="1" peptide="MMHFDTEFELTTNTHQK" protein="sim|S004|SIM4" calc_neutral_pep_mass="2108.92956">
<search_score name="expect" value="4.2514e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.276.276.3" start_scan="276" end_scan="276" precursor_neutral_mass="2020.84945" assumed_charge="3" index="276"><search_result>
<search_hit hit_rank="1" peptide="DNFTMVMEDVQGYWMR" protein="sim|S007|SIM7" calc_neutral_pep_mass="2020.84814">
<search_score name="expect" value="4.3785e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.277.277.2" start_scan="277" end_scan="277" precursor_neutral_mass="1052.49829" assumed_charge="2" index="277"><search_result>
<search_hit hit_rank="1" peptide="SDMDAVLFR" protein="sim|S008|SIM8" calc_neutral_pep_mass="1052.49608">
<search_score name="expect" value="1.5297e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.278.278.3" start_scan="278" end_scan="278" precursor_neutral_mass="2038.93102" assumed_charge="3" index="278"><search_result>
<search_hit hit_rank="1" peptide="TDQTQYVQQYHHQAHR" protein="sim|chance" calc_neutral_pep_mass="2038.93578">
<search_score name="expect" value="9.0378e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.279.279.2" start_scan="279" end_scan="279" precursor_neutral_mass="1052.49643" assumed_charge="2" index="279"><search_result>
<search_hit hit_rank="1" peptide="SDMDAVLFR" protein="sim|S008|SIM8" calc_neutral_pep_mass="1052.49608">
<search_score name="expect" value="1.2310e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.280.280.2" start_scan="280" end_scan="280" precursor_neutral_mass="1613.67457" assumed_charge="2" index="280"><search_result>
<search_hit hit_rank="1" peptide="DEGGWNFEQQNYK" protein="sim|chance" calc_neutral_pep_mass="1613.67465">
<search_score name="expect" value="7.6034e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.281.281.2" start_scan="281" end_scan="281" precursor_neutral_mass="1493.69259" assumed_charge="2" index="281"><search_result>
<search_hit hit_rank="1" peptide="FHMWFHVFESK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1493.69143">
<search_score name="expect" value="5.7784e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.282.282.2" start_scan="282" end_scan="282" precursor_neutral_mass="1493.69211" assumed_charge="2" index="282"><search_result>
<search_hit hit_rank="1" peptide="FHMWFHVFESK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1493.69143">
<search_score name="expect" value="4.4590e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.283.283.2" start_scan="283" end_scan="283" precursor_neutral_mass="909.44451" assumed_charge="2" index="283"><search_result>
<search_hit hit_rank="1" peptide="TYSVTPDK" protein="sim|S014|SIM14" calc_neutral_pep_mass="909.44436">
<search_score name="expect" value="5.0667e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.284.284.2" start_scan="284" end_scan="284" precursor_neutral_mass="909.44335" assumed_charge="2" index="284"><search_result>
<search_hit hit_rank="1" peptide="TYSVTPDK" protein="sim|S014|SIM14" calc_neutral_pep_mass="909.44436">
<search_score name="expect" value="2.8411e-10"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.285.285.2" start_scan="285" end_scan="285" precursor_neutral_mass="1493.69083" assumed_charge="2" index="285"><search_result>
<search_hit hit_rank="1" peptide="FHMWFHVFESK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1493.69143">
<search_score name="expect" value="1.3598e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.286.286.2" start_scan="286" end_scan="286" precursor_neutral_mass="1761.80007" assumed_charge="2" index="286"><search_result>
<search_hit hit_rank="1" peptide="VMVESGDQQLYHDNK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1761.79920">
<search_score name="expect" value="3.5179e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.287.287.2" start_scan="287" end_scan="287" precursor_neutral_mass="1761.79717" assumed_charge="2" index="287"><search_result>
<search_hit hit_rank="1" peptide="VMVESGDQQLYHDNK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1761.79920">
<search_score name="expect" value="7.1716e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.288.288.2" start_scan="288" end_scan="288" precursor_neutral_mass="1761.79859" assumed_charge="2" index="288"><search_result>
<search_hit hit_rank="1" peptide="VMVESGDQQLYHDNK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1761.79920">
<search_score name="expect" value="2.4958e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.289.289.3" start_scan="289" end_scan="289" precursor_neutral_mass="1815.81895" assumed_charge="3" index="289"><search_result>
<search_hit hit_rank="1" peptide="NTSMDHPLSTNQGTGTR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1815.81697">
<search_score name="expect" value="5.0719e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.290.290.3" start_scan="290" end_scan="290" precursor_neutral_mass="2204.91787" assumed_charge="3" index="290"><search_result>
<search_hit hit_rank="1" peptide="YWASWGMYWNHEQYER" protein="DECOY_sim|chance" calc_neutral_pep_mass="2204.91629">
<search_score name="expect" value="3.0967e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.291.291.3" start_scan="291" end_scan="291" precursor_neutral_mass="1748.88229" assumed_charge="3" index="291"><search_result>
<search_hit hit_rank="1" peptide="TPWTAPALSGMTLFEK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1748.88074">
<search_score name="expect" value="1.6651e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.292.292.2" start_scan="292" end_scan="292" precursor_neutral_mass="1371.61731" assumed_charge="2" index="292"><search_result>
<search_hit hit_rank="1" peptide="WFNFSQWAMR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1371.61826">
<search_score name="expect" value="1.7322e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.293.293.2" start_scan="293" end_scan="293" precursor_neutral_mass="1371.61637" assumed_charge="2" index="293"><search_result>
<search_hit hit_rank="1" peptide="WFNFSQWAMR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1371.61826">
<search_score name="expect" value="2.7735e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.294.294.2" start_scan="294" end_scan="294" precursor_neutral_mass="1073.48971" assumed_charge="2" index="294"><search_result>
<search_hit hit_rank="1" peptide="DNNQGYVHK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1073.48902">
<search_score name="expect" value="3.3954e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.295.295.2" start_scan="295" end_scan="295" precursor_neutral_mass="1073.49097" assumed_charge="2" index="295"><search_result>
<search_hit hit_rank="1" peptide="DNNQGYVHK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1073.48902">
<search_score name="expect" value="6.9731e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.296.296.2" start_scan="296" end_scan="296" precursor_neutral_mass="1264.59977" assumed_charge="2" index="296"><search_result>
<search_hit hit_rank="1" peptide="LYSNFETYTK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1264.59757">
<search_score name="expect" value="7.9723e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.297.297.2" start_scan="297" end_scan="297" precursor_neutral_mass="1073.48617" assumed_charge="2" index="297"><search_result>
<search_hit hit_rank="1" peptide="DNNQGYVHK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1073.48902">
<search_score name="expect" value="1.2158e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.298.298.3" start_scan="298" end_scan="298" precursor_neutral_mass="2029.91629" assumed_charge="3" index="298"><search_result>
<search_hit hit_rank="1" peptide="PMWTDVSNSHHGMLQYK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2029.91385">
<search_score name="expect" value="4.2881e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.301.301.3" start_scan="301" end_scan="301" precursor_neutral_mass="1910.83720" assumed_charge="3" index="301"><search_result>
<search_hit hit_rank="1" peptide="GDFFGSHYSAFPNFYR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1910.83763">
<search_score name="expect" value="3.8252e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.302.302.2" start_scan="302" end_scan="302" precursor_neutral_mass="933.45843" assumed_charge="2" index="302"><search_result>
<search_hit hit_rank="1" peptide="MLEQTNAK" protein="sim|chance" calc_neutral_pep_mass="933.45897">
<search_score name="expect" value="2.5160e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.303.303.2" start_scan="303" end_scan="303" precursor_neutral_mass="1282.62437" assumed_charge="2" index="303"><search_result>
<search_hit hit_rank="1" peptide="NATYLVQSMEK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1282.62274">
<search_score name="expect" value="1.0328e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.304.304.2" start_scan="304" end_scan="304" precursor_neutral_mass="1282.62253" assumed_charge="2" index="304"><search_result>
<search_hit hit_rank="1" peptide="NATYLVQSMEK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1282.62274">
<search_score name="expect" value="5.2415e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.305.305.2" start_scan="305" end_scan="305" precursor_neutral_mass="1253.56923" assumed_charge="2" index="305"><search_result>
<search_hit hit_rank="1" peptide="GPNVLEDDMHK" protein="sim|S009|SIM9" calc_neutral_pep_mass="1253.57104">
<search_score name="expect" value="2.4630e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.306.306.2" start_scan="306" end_scan="306" precursor_neutral_mass="1238.58911" assumed_charge="2" index="306"><search_result>
<search_hit hit_rank="1" peptide="FMGQNNPYLR" protein="sim|chance" calc_neutral_pep_mass="1238.58663">
<search_score name="expect" value="9.1350e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.307.307.3" start_scan="307" end_scan="307" precursor_neutral_mass="1968.92650" assumed_charge="3" index="307"><search_result>
<search_hit hit_rank="1" peptide="SGTLPMGQHVEWATYHR" protein="sim|S021|SIM21" calc_neutral_pep_mass="1968.92646">
<search_score name="expect" value="1.5094e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.308.308.2" start_scan="308" end_scan="308" precursor_neutral_mass="1627.73229" assumed_charge="2" index="308"><search_result>
<search_hit hit_rank="1" peptide="YMWWEVMHATFK" protein="sim|chance" calc_neutral_pep_mass="1627.73158">
<search_score name="expect" value="9.1643e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.309.309.2" start_scan="309" end_scan="309" precursor_neutral_mass="1425.68689" assumed_charge="2" index="309"><search_result>
<search_hit hit_rank="1" peptide="AQSFNSPQTFATK" protein="sim|chance" calc_neutral_pep_mass="1425.68884">
<search_score name="expect" value="3.9684e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.310.310.2" start_scan="310" end_scan="310" precursor_neutral_mass="1282.62379" assumed_charge="2" index="310"><search_result>
<search_hit hit_rank="1" peptide="NATYLVQSMEK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1282.62274">
<search_score name="expect" value="6.0318e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.311.311.3" start_scan="311" end_scan="311" precursor_neutral_mass="1968.92545" assumed_charge="3" index="311"><search_result>
<search_hit hit_rank="1" peptide="SGTLPMGQHVEWATYHR" protein="sim|S021|SIM21" calc_neutral_pep_mass="1968.92646">
<search_score name="expect" value="1.8424e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.312.312.2" start_scan="312" end_scan="312" precursor_neutral_mass="1519.72847" assumed_charge="2" index="312"><search_result>
<search_hit hit_rank="1" peptide="LHMLTANMFWEK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1519.73158">
<search_score name="expect" value="1.2032e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.313.313.3" start_scan="313" end_scan="313" precursor_neutral_mass="1968.92656" assumed_charge="3" index="313"><search_result>
<search_hit hit_rank="1" peptide="SGTLPMGQHVEWATYHR" protein="sim|S021|SIM21" calc_neutral_pep_mass="1968.92646">
<search_score name="expect" value="1.2194e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.314.314.2" start_scan="314" end_scan="314" precursor_neutral_mass="1519.73531" assumed_charge="2" index="314"><search_result>
<search_hit hit_rank="1" peptide="LHMLTANMFWEK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1519.73158">
<search_score name="expect" value="5.9912e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.315.315.2" start_scan="315" end_scan="315" precursor_neutral_mass="1253.57075" assumed_charge="2" index="315"><search_result>
<search_hit hit_rank="1" peptide="GPNVLEDDMHK" protein="sim|S009|SIM9" calc_neutral_pep_mass="1253.57104">
<search_score name="expect" value="9.6701e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.316.316.2" start_scan="316" end_scan="316" precursor_neutral_mass="1253.56141" assumed_charge="2" index="316"><search_result>
<search_hit hit_rank="1" peptide="MSDHMHLNAAK" protein="sim|chance" calc_neutral_pep_mass="1253.56451">
<search_score name="expect" value="7.5720e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.317.317.3" start_scan="317" end_scan="317" precursor_neutral_mass="2097.07477" assumed_charge="3" index="317"><search_result>
<search_hit hit_rank="1" peptide="ALHNLVQTLTFNHQGNYK" protein="sim|S013|SIM13" calc_neutral_pep_mass="2097.07557">
<search_score name="expect" value="1.5389e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.318.318.2" start_scan="318" end_scan="318" precursor_neutral_mass="1446.70151" assumed_charge="2" index="318"><search_result>
<search_hit hit_rank="1" peptide="QWFEQFHAVQK" protein="sim|chance" calc_neutral_pep_mass="1446.70443">
<search_score name="expect" value="7.7874e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.319.319.3" start_scan="319" end_scan="319" precursor_neutral_mass="2097.07882" assumed_charge="3" index="319"><search_result>
<search_hit hit_rank="1" peptide="ALHNLVQTLTFNHQGNYK" protein="sim|S013|SIM13" calc_neutral_pep_mass="2097.07557">
<search_score name="expect" value="6.1925e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.320.320.3" start_scan="320" end_scan="320" precursor_neutral_mass="2097.07561" assumed_charge="3" index="320"><search_result>
<search_hit hit_rank="1" peptide="ALHNLVQTLTFNHQGNYK" protein="sim|S013|SIM13" calc_neutral_pep_mass="2097.07557">
<search_score name="expect" value="1.7531e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.321.321.2" start_scan="321" end_scan="321" precursor_neutral_mass="1543.76573" assumed_charge="2" index="321"><search_result>
<search_hit hit_rank="1" peptide="YTGQDLGVAEHNLK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1543.76307">
<search_score name="expect" value="2.1755e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.322.322.2" start_scan="322" end_scan="322" precursor_neutral_mass="1629.75035" assumed_charge="2" index="322"><search_result>
<search_hit hit_rank="1" peptide="WLEFWDEPAFYK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1629.75038">
<search_score name="expect" value="5.1649e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.323.323.2" start_scan="323" end_scan="323" precursor_neutral_mass="1026.52861" assumed_charge="2" index="323"><search_result>
<search_hit hit_rank="1" peptide="PWHEAFLK" protein="sim|chance" calc_neutral_pep_mass="1026.52870">
<search_score name="expect" value="7.8076e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.324.324.2" start_scan="324" end_scan="324" precursor_neutral_mass="1629.75135" assumed_charge="2" index="324"><search_result>
<search_hit hit_rank="1" peptide="WLEFWDEPAFYK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1629.75038">
<search_score name="expect" value="1.6701e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.325.325.2" start_scan="325" end_scan="325" precursor_neutral_mass="1629.74471" assumed_charge="2" index="325"><search_result>
<search_hit hit_rank="1" peptide="WLEFWDEPAFYK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1629.75038">
<search_score name="expect" value="7.1992e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.326.326.2" start_scan="326" end_scan="326" precursor_neutral_mass="1629.75117" assumed_charge="2" index="326"><search_result>
<search_hit hit_rank="1" peptide="WLEFWDEPAFYK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1629.75038">
<search_score name="expect" value="4.5197e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.327.327.2" start_scan="327" end_scan="327" precursor_neutral_mass="1495.60489" assumed_charge="2" index="327"><search_result>
<search_hit hit_rank="1" peptide="HTHDASEYEDHR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1495.60763">
<search_score name="expect" value="7.4770e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.328.328.2" start_scan="328" end_scan="328" precursor_neutral_mass="1690.82417" assumed_charge="2" index="328"><search_result>
<search_hit hit_rank="1" peptide="TYVFPVLMEHNWR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1690.82898">
<search_score name="expect" value="4.4350e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.329.329.2" start_scan="329" end_scan="329" precursor_neutral_mass="1495.60905" assumed_charge="2" index="329"><search_result>
<search_hit hit_rank="1" peptide="HTHDASEYEDHR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1495.60763">
<search_score name="expect" value="7.8295e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.330.330.3" start_scan="330" end_scan="330" precursor_neutral_mass="2210.98744" assumed_charge="3" index="330"><search_result>
<search_hit hit_rank="1" peptide="QNHETFWNVMPMFHTHR" protein="sim|S017|SIM17" calc_neutral_pep_mass="2210.98908">
<search_score name="expect" value="6.8750e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.331.331.2" start_scan="331" end_scan="331" precursor_neutral_mass="1690.83129" assumed_charge="2" index="331"><search_result>
<search_hit hit_rank="1" peptide="TYVFPVLMEHNWR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1690.82898">
<search_score name="expect" value="4.3172e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.332.332.3" start_scan="332" end_scan="332" precursor_neutral_mass="1746.86572" assumed_charge="3" index="332"><search_result>
<search_hit hit_rank="1" peptide="MDYTVWPDVGGVAPLK" protein="sim|chance" calc_neutral_pep_mass="1746.86509">
<search_score name="expect" value="1.7658e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.333.333.3" start_scan="333" end_scan="333" precursor_neutral_mass="2210.98747" assumed_charge="3" index="333"><search_result>
<search_hit hit_rank="1" peptide="QNHETFWNVMPMFHTHR" protein="sim|S017|SIM17" calc_neutral_pep_mass="2210.98908">
<search_score name="expect" value="1.0686e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.334.334.2" start_scan="334" end_scan="334" precursor_neutral_mass="1104.48269" assumed_charge="2" index="334"><search_result>
<search_hit hit_rank="1" peptide="GADGQWGGETK" protein="sim|S014|SIM14" calc_neutral_pep_mass="1104.48360">
<search_score name="expect" value="8.2310e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.335.335.2" start_scan="335" end_scan="335" precursor_neutral_mass="1104.48571" assumed_charge="2" index="335"><search_result>
<search_hit hit_rank="1" peptide="GADGQWGGETK" protein="sim|S014|SIM14" calc_neutral_pep_mass="1104.48360">
<search_score name="expect" value="8.9122e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.336.336.2" start_scan="336" end_scan="336" precursor_neutral_mass="1388.67099" assumed_charge="2" index="336"><search_result>
<search_hit hit_rank="1" peptide="EMWNLDVQVQK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1388.67584">
<search_score name="expect" value="5.0052e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.337.337.2" start_scan="337" end_scan="337" precursor_neutral_mass="1388.67589" assumed_charge="2" index="337"><search_result>
<search_hit hit_rank="1" peptide="EMWNLDVQVQK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1388.67584">
<search_score name="expect" value="1.2057e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.338.338.2" start_scan="338" end_scan="338" precursor_neutral_mass="1388.67485" assumed_charge="2" index="338"><search_result>
<search_hit hit_rank="1" peptide="EMWNLDVQVQK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1388.67584">
<search_score name="expect" value="1.3376e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.339.339.2" start_scan="339" end_scan="339" precursor_neutral_mass="1528.73255" assumed_charge="2" index="339"><search_result>
<search_hit hit_rank="1" peptide="LAYDMPTPTHLDR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1528.73441">
<search_score name="expect" value="2.4561e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.340.340.2" start_scan="340" end_scan="340" precursor_neutral_mass="1388.67883" assumed_charge="2" index="340"><search_result>
<search_hit hit_rank="1" peptide="EMWNLDVQVQK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1388.67584">
<search_score name="expect" value="2.9713e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.341.341.2" start_scan="341" end_scan="341" precursor_neutral_mass="1019.50243" assumed_charge="2" index="341"><search_result>
<search_hit hit_rank="1" peptide="LATFNSPDR" protein="sim|S029|SIM29" calc_neutral_pep_mass="1019.50361">
<search_score name="expect" value="6.5518e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.342.342.2" start_scan="342" end_scan="342" precursor_neutral_mass="1300.60313" assumed_charge="2" index="342"><search_result>
<search_hit hit_rank="1" peptide="YQLGYMHAYR" protein="sim|S010|SIM10" calc_neutral_pep_mass="1300.60228">
<search_score name="expect" value="7.5525e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.343.343.2" start_scan="343" end_scan="343" precursor_neutral_mass="1300.60221" assumed_charge="2" index="343"><search_result>
<search_hit hit_rank="1" peptide="YQLGYMHAYR" protein="sim|S010|SIM10" calc_neutral_pep_mass="1300.60228">
<search_score name="expect" value="1.9923e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.344.344.3" start_scan="344" end_scan="344" precursor_neutral_mass="1820.82370" assumed_charge="3" index="344"><search_result>
<search_hit hit_rank="1" peptide="NHEGPVGPVAEYMYMK" protein="sim|chance" calc_neutral_pep_mass="1820.82258">
<search_score name="expect" value="7.8417e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.345.345.3" start_scan="345" end_scan="345" precursor_neutral_mass="1867.86268" assumed_charge="3" index="345"><search_result>
<search_hit hit_rank="1" peptide="GMHELFSQMTTMVQTK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1867.86306">
<search_score name="expect" value="7.1783e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.346.346.2" start_scan="346" end_scan="346" precursor_neutral_mass="1019.50411" assumed_charge="2" index="346"><search_result>
<search_hit hit_rank="1" peptide="LATFNSPDR" protein="sim|S029|SIM29" calc_neutral_pep_mass="1019.50361">
<search_score name="expect" value="2.3834e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.347.347.2" start_scan="347" end_scan="347" precursor_neutral_mass="1844.83101" assumed_charge="2" index="347"><search_result>
<search_hit hit_rank="1" peptide="SDWWQWLTDMPPQR" protein="sim|chance" calc_neutral_pep_mass="1844.83044">
<search_score name="expect" value="4.7830e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.348.348.2" start_scan="348" end_scan="348" precursor_neutral_mass="995.48383" assumed_charge="2" index="348"><search_result>
<search_hit hit_rank="1" peptide="QATTAMAFR" protein="sim|S008|SIM8" calc_neutral_pep_mass="995.48585">
<search_score name="expect" value="2.5496e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.349.349.2" start_scan="349" end_scan="349" precursor_neutral_mass="1548.64027" assumed_charge="2" index="349"><search_result>
<search_hit hit_rank="1" peptide="ESMSQYNMMPGFK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1548.64111">
<search_score name="expect" value="4.5685e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.350.350.2" start_scan="350" end_scan="350" precursor_neutral_mass="1548.64355" assumed_charge="2" index="350"><search_result>
<search_hit hit_rank="1" peptide="ESMSQYNMMPGFK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1548.64111">
<search_score name="expect" value="1.2383e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.351.351.2" start_scan="351" end_scan="351" precursor_neutral_mass="1548.63667" assumed_charge="2" index="351"><search_result>
<search_hit hit_rank="1" peptide="ESMSQYNMMPGFK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1548.64111">
<search_score name="expect" value="2.0160e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.352.352.2" start_scan="352" end_scan="352" precursor_neutral_mass="1524.76195" assumed_charge="2" index="352"><search_result>
<search_hit hit_rank="1" peptide="THLQLTMVGPDEGK" protein="sim|chance" calc_neutral_pep_mass="1524.76063">
<search_score name="expect" value="6.1456e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.353.353.3" start_scan="353" end_scan="353" precursor_neutral_mass="2318.05450" assumed_charge="3" index="353"><search_result>
<search_hit hit_rank="1" peptide="WAHVWAFHGNTSTWYYHR" protein="sim|chance" calc_neutral_pep_mass="2318.05584">
<search_score name="expect" value="7.5747e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.354.354.2" start_scan="354" end_scan="354" precursor_neutral_mass="1480.58579" assumed_charge="2" index="354"><search_result>
<search_hit hit_rank="1" peptide="HDTYEDDGYPGGR" protein="sim|S018|SIM18" calc_neutral_pep_mass="1480.58550">
<search_score name="expect" value="6.5194e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.355.355.2" start_scan="355" end_scan="355" precursor_neutral_mass="1048.49877" assumed_charge="2" index="355"><search_result>
<search_hit hit_rank="1" peptide="TYTFQSFR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1048.49779">
<search_score name="expect" value="1.8140e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.356.356.2" start_scan="356" end_scan="356" precursor_neutral_mass="1025.47969" assumed_charge="2" index="356"><search_result>
<search_hit hit_rank="1" peptide="SPGHAAMMPK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1025.47866">
<search_score name="expect" value="3.7380e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.357.357.2" start_scan="357" end_scan="357" precursor_neutral_mass="1820.82859" assumed_charge="2" index="357"><search_result>
<search_hit hit_rank="1" peptide="HLHFMWYNTSQETK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1820.83044">
<search_score name="expect" value="4.2226e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.358.358.2" start_scan="358" end_scan="358" precursor_neutral_mass="1065.48761" assumed_charge="2" index="358"><search_result>
<search_hit hit_rank="1" peptide="SVNGNFWDK" protein="sim|S000|SIM0" calc_neutral_pep_mass="1065.48796">
<search_score name="expect" value="1.0061e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.359.359.2" start_scan="359" end_scan="359" precursor_neutral_mass="1840.91655" assumed_charge="2" index="359"><search_result>
<search_hit hit_rank="1" peptide="QGFHSVYFTWVETLK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1840.91482">
<search_score name="expect" value="8.6886e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.360.360.3" start_scan="360" end_scan="360" precursor_neutral_mass="2031.90073" assumed_charge="3" index="360"><search_result>
<search_hit hit_rank="1" peptide="MFHALHGFNEEHPDSHK" protein="sim|chance" calc_neutral_pep_mass="2031.90098">
<search_score name="expect" value="7.9844e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.361.361.2" start_scan="361" end_scan="361" precursor_neutral_mass="1840.92113" assumed_charge="2" index="361"><search_result>
<search_hit hit_rank="1" peptide="QGFHSVYFTWVETLK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1840.91482">
<search_score name="expect" value="2.0237e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.362.362.2" start_scan="362" end_scan="362" precursor_neutral_mass="1840.91359" assumed_charge="2" index="362"><search_result>
<search_hit hit_rank="1" peptide="QGFHSVYFTWVETLK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1840.91482">
<search_score name="expect" value="1.0883e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.363.363.2" start_scan="363" end_scan="363" precursor_neutral_mass="1200.58971" assumed_charge="2" index="363"><search_result>
<search_hit hit_rank="1" peptide="TPQHEYGLTR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1200.58874">
<search_score name="expect" value="1.5502e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.364.364.2" start_scan="364" end_scan="364" precursor_neutral_mass="1282.55607" assumed_charge="2" index="364"><search_result>
<search_hit hit_rank="1" peptide="YFHHTEYMR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1282.55533">
<search_score name="expect" value="8.8296e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.365.365.2" start_scan="365" end_scan="365" precursor_neutral_mass="1282.55087" assumed_charge="2" index="365"><search_result>
<search_hit hit_rank="1" peptide="YFHHTEYMR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1282.55533">
<search_score name="expect" value="1.0447e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.366.366.2" start_scan="366" end_scan="366" precursor_neutral_mass="1496.76731" assumed_charge="2" index="366"><search_result>
<search_hit hit_rank="1" peptide="YLVPQLSSGFQMK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1496.76974">
<search_score name="expect" value="4.5080e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.367.367.3" start_scan="367" end_scan="367" precursor_neutral_mass="1983.89395" assumed_charge="3" index="367"><search_result>
<search_hit hit_rank="1" peptide="GDAFPNDVVNPDWEPGQK" protein="sim|S000|SIM0" calc_neutral_pep_mass="1983.89627">
<search_score name="expect" value="1.6010e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.368.368.3" start_scan="368" end_scan="368" precursor_neutral_mass="1972.94227" assumed_charge="3" index="368"><search_result>
<search_hit hit_rank="1" peptide="EYGLDVVAQGTSLMDFTK" protein="sim|chance" calc_neutral_pep_mass="1972.94519">
<search_score name="expect" value="7.9918e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.369.369.2" start_scan="369" end_scan="369" precursor_neutral_mass="1224.58107" assumed_charge="2" index="369"><search_result>
<search_hit hit_rank="1" peptide="FYSPGPEFGPK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1224.58152">
<search_score name="expect" value="5.4927e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.370.370.2" start_scan="370" end_scan="370" precursor_neutral_mass="922.52237" assumed_charge="2" index="370"><search_result>
<search_hit hit_rank="1" peptide="GGAAPQPVVK" protein="sim|S011|SIM11" calc_neutral_pep_mass="922.52362">
<search_score name="expect" value="1.1311e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.371.371.2" start_scan="371" end_scan="371" precursor_neutral_mass="922.52261" assumed_charge="2" index="371"><search_result>
<search_hit hit_rank="1" peptide="GGAAPQPVVK" protein="sim|S011|SIM11" calc_neutral_pep_mass="922.52362">
<search_score name="expect" value="2.3214e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.372.372.2" start_scan="372" end_scan="372" precursor_neutral_mass="922.52241" assumed_charge="2" index="372"><search_result>
<search_hit hit_rank="1" peptide="GGAAPQPVVK" protein="sim|S011|SIM11" calc_neutral_pep_mass="922.52362">
<search_score name="expect" value="3.3700e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.373.373.3" start_scan="373" end_scan="373" precursor_neutral_mass="2194.94131" assumed_charge="3" index="373"><search_result>
<search_hit hit_rank="1" peptide="MAHWPEGSVYDFFHTEDK" protein="sim|S011|SIM11" calc_neutral_pep_mass="2194.94184">
<search_score name="expect" value="1.5827e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.374.374.2" start_scan="374" end_scan="374" precursor_neutral_mass="1070.53905" assumed_charge="2" index="374"><search_result>
<search_hit hit_rank="1" peptide="TTQYNVAFK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1070.53966">
<search_score name="expect" value="1.5349e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.375.375.2" start_scan="375" end_scan="375" precursor_neutral_mass="1070.53969" assumed_charge="2" index="375"><search_result>
<search_hit hit_rank="1" peptide="TTQYNVAFK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1070.53966">
<search_score name="expect" value="3.8100e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.376.376.2" start_scan="376" end_scan="376" precursor_neutral_mass="1120.55405" assumed_charge="2" index="376"><search_result>
<search_hit hit_rank="1" peptide="PTLFHYDTK" protein="sim|S009|SIM9" calc_neutral_pep_mass="1120.55531">
<search_score name="expect" value="1.8510e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.377.377.3" start_scan="377" end_scan="377" precursor_neutral_mass="2194.94023" assumed_charge="3" index="377"><search_result>
<search_hit hit_rank="1" peptide="MAHWPEGSVYDFFHTEDK" protein="sim|S011|SIM11" calc_neutral_pep_mass="2194.94184">
<search_score name="expect" value="9.0790e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.378.378.2" start_scan="378" end_scan="378" precursor_neutral_mass="1070.54015" assumed_charge="2" index="378"><search_result>
<search_hit hit_rank="1" peptide="TTQYNVAFK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1070.53966">
<search_score name="expect" value="4.2790e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.379.379.3" start_scan="379" end_scan="379" precursor_neutral_mass="2025.93187" assumed_charge="3" index="379"><search_result>
<search_hit hit_rank="1" peptide="MTTGWAQAFWPFQHYR" protein="sim|chance" calc_neutral_pep_mass="2025.93082">
<search_score name="expect" value="9.5810e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.380.380.2" start_scan="380" end_scan="380" precursor_neutral_mass="1070.54111" assumed_charge="2" index="380"><search_result>
<search_hit hit_rank="1" peptide="TTQYNVAFK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1070.53966">
<search_score name="expect" value="9.5655e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.381.381.2" start_scan="381" end_scan="381" precursor_neutral_mass="1361.55603" assumed_charge="2" index="381"><search_result>
<search_hit hit_rank="1" peptide="YNYEMDDSAVR" protein="sim|S026|SIM26" calc_neutral_pep_mass="1361.55578">
<search_score name="expect" value="8.1454e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.382.382.3" start_scan="382" end_scan="382" precursor_neutral_mass="1950.01156" assumed_charge="3" index="382"><search_result>
<search_hit hit_rank="1" peptide="LLGFPFYPPMTPVSWAK" protein="sim|chance" calc_neutral_pep_mass="1950.01136">
<search_score name="expect" value="3.3444e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.383.383.2" start_scan="383" end_scan="383" precursor_neutral_mass="1361.55241" assumed_charge="2" index="383"><search_result>
<search_hit hit_rank="1" peptide="YNYEMDDSAVR" protein="sim|S026|SIM26" calc_neutral_pep_mass="1361.55578">
<search_score name="expect" value="4.0839e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.384.384.2" start_scan="384" end_scan="384" precursor_neutral_mass="1403.67945" assumed_charge="2" index="384"><search_result>
<search_hit hit_rank="1" peptide="HVEHHVQEHPR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1403.68068">
<search_score name="expect" value="1.9645e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.385.385.2" start_scan="385" end_scan="385" precursor_neutral_mass="1082.52573" assumed_charge="2" index="385"><search_result>
<search_hit hit_rank="1" peptide="SWTATPQHR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1082.52574">
<search_score name="expect" value="4.5382e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.386.386.2" start_scan="386" end_scan="386" precursor_neutral_mass="1568.72735" assumed_charge="2" index="386"><search_result>
<search_hit hit_rank="1" peptide="FQGHDPGLWYHGR" protein="sim|S013|SIM13" calc_neutral_pep_mass="1568.72729">
<search_score name="expect" value="6.0600e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.387.387.2" start_scan="387" end_scan="387" precursor_neutral_mass="1568.72545" assumed_charge="2" index="387"><search_result>
<search_hit hit_rank="1" peptide="FQGHDPGLWYHGR" protein="sim|S013|SIM13" calc_neutral_pep_mass="1568.72729">
<search_score name="expect" value="8.6101e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.388.388.2" start_scan="388" end_scan="388" precursor_neutral_mass="1260.52179" assumed_charge="2" index="388"><search_result>
<search_hit hit_rank="1" peptide="MDTDWTHAER" protein="sim|S020|SIM20" calc_neutral_pep_mass="1260.51934">
<search_score name="expect" value="4.7278e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.389.389.2" start_scan="389" end_scan="389" precursor_neutral_mass="1260.52217" assumed_charge="2" index="389"><search_result>
<search_hit hit_rank="1" peptide="MDTDWTHAER" protein="sim|S020|SIM20" calc_neutral_pep_mass="1260.51934">
<search_score name="expect" value="5.2516e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.390.390.2" start_scan="390" end_scan="390" precursor_neutral_mass="1964.82959" assumed_charge="2" index="390"><search_result>
<search_hit hit_rank="1" peptide="FFNEWDQLEHTNDDR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1964.82892">
<search_score name="expect" value="5.3358e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.391.391.2" start_scan="391" end_scan="391" precursor_neutral_mass="1373.66679" assumed_charge="2" index="391"><search_result>
<search_hit hit_rank="1" peptide="QWQWWNLWK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1373.66693">
<search_score name="expect" value="8.5984e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.392.392.2" start_scan="392" end_scan="392" precursor_neutral_mass="993.47659" assumed_charge="2" index="392"><search_result>
<search_hit hit_rank="1" peptide="WAHQEPAR" protein="sim|S000|SIM0" calc_neutral_pep_mass="993.47806">
<search_score name="expect" value="2.1155e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.393.393.2" start_scan="393" end_scan="393" precursor_neutral_mass="950.47493" assumed_charge="2" index="393"><search_result>
<search_hit hit_rank="1" peptide="VWSSHAHK" protein="sim|chance" calc_neutral_pep_mass="950.47225">
<search_score name="expect" value="8.8024e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.394.394.2" start_scan="394" end_scan="394" precursor_neutral_mass="993.47721" assumed_charge="2" index="394"><search_result>
<search_hit hit_rank="1" peptide="WAHQEPAR" protein="sim|S000|SIM0" calc_neutral_pep_mass="993.47806">
<search_score name="expect" value="2.4498e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.395.395.3" start_scan="395" end_scan="395" precursor_neutral_mass="2103.00418" assumed_charge="3" index="395"><search_result>
<search_hit hit_rank="1" peptide="LMSNPLWNQEVYSHVMR" protein="sim|chance" calc_neutral_pep_mass="2103.00300">
<search_score name="expect" value="6.6445e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.396.396.2" start_scan="396" end_scan="396" precursor_neutral_mass="1529.77213" assumed_charge="2" index="396"><search_result>
<search_hit hit_rank="1" peptide="TTPHGQALQQFFR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1529.77391">
<search_score name="expect" value="3.3243e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.397.397.2" start_scan="397" end_scan="397" precursor_neutral_mass="1518.66601" assumed_charge="2" index="397"><search_result>
<search_hit hit_rank="1" peptide="NQWPEASMQWSR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1518.66740">
<search_score name="expect" value="5.2460e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.398.398.2" start_scan="398" end_scan="398" precursor_neutral_mass="1633.70339" assumed_charge="2" index="398"><search_result>
<search_hit hit_rank="1" peptide="DMPVLDMDMDPVEK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1633.70377">
<search_score name="expect" value="5.8016e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.399.399.2" start_scan="399" end_scan="399" precursor_neutral_mass="1841.81039" assumed_charge="2" index="399"><search_result>
<search_hit hit_rank="1" peptide="HAEFMYFAGQYWHR" protein="sim|S028|SIM28" calc_neutral_pep_mass="1841.80964">
<search_score name="expect" value="8.5368e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.400.400.2" start_scan="400" end_scan="400" precursor_neutral_mass="1442.63549" assumed_charge="2" index="400"><search_result>
<search_hit hit_rank="1" peptide="YICDNQDTISSK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1442.63476">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="2.4280e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.401.401.3" start_scan="401" end_scan="401" precursor_neutral_mass="2125.97314" assumed_charge="3" index="401"><search_result>
<search_hit hit_rank="1" peptide="GWGFWFLHSDNGYQLGSR" protein="sim|S026|SIM26" calc_neutral_pep_mass="2125.97586">
<search_score name="expect" value="1.4626e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.402.402.2" start_scan="402" end_scan="402" precursor_neutral_mass="1545.69437" assumed_charge="2" index="402"><search_result>
<search_hit hit_rank="1" peptide="QHDPPMVTFMSEK" protein="sim|S000|SIM0" calc_neutral_pep_mass="1545.69559">
<search_score name="expect" value="1.8186e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.403.403.2" start_scan="403" end_scan="403" precursor_neutral_mass="1442.63493" assumed_charge="2" index="403"><search_result>
<search_hit hit_rank="1" peptide="YICDNQDTISSK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1442.63476">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="1.5823e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.404.404.2" start_scan="404" end_scan="404" precursor_neutral_mass="1442.63727" assumed_charge="2" index="404"><search_result>
<search_hit hit_rank="1" peptide="YICDNQDTISSK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1442.63476">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="3.0455e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.405.405.2" start_scan="405" end_scan="405" precursor_neutral_mass="1442.64033" assumed_charge="2" index="405"><search_result>
<search_hit hit_rank="1" peptide="YICDNQDTISSK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1442.63476">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="1.6870e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.406.406.2" start_scan="406" end_scan="406" precursor_neutral_mass="1236.65089" assumed_charge="2" index="406"><search_result>
<search_hit hit_rank="1" peptide="MSLASPLYVTR" protein="sim|chance" calc_neutral_pep_mass="1236.65364">
<search_score name="expect" value="1.7893e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.407.407.2" start_scan="407" end_scan="407" precursor_neutral_mass="1888.78403" assumed_charge="2" index="407"><search_result>
<search_hit hit_rank="1" peptide="ETDHHHNPQQFNDDR" protein="sim|chance" calc_neutral_pep_mass="1888.78370">
<search_score name="expect" value="7.2011e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.408.408.2" start_scan="408" end_scan="408" precursor_neutral_mass="1283.55885" assumed_charge="2" index="408"><search_result>
<search_hit hit_rank="1" peptide="EGQMTNYQWK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1283.56047">
<search_score name="expect" value="6.3321e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.409.409.2" start_scan="409" end_scan="409" precursor_neutral_mass="1600.78819" assumed_charge="2" index="409"><search_result>
<search_hit hit_rank="1" peptide="ASTTLEFFSAVSWR" protein="sim|chance" calc_neutral_pep_mass="1600.78856">
<search_score name="expect" value="5.6236e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.410.410.2" start_scan="410" end_scan="410" precursor_neutral_mass="1003.45183" assumed_charge="2" index="410"><search_result>
<search_hit hit_rank="1" peptide="FEGFDPHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1003.45118">
<search_score name="expect" value="2.0075e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.411.411.2" start_scan="411" end_scan="411" precursor_neutral_mass="1003.44875" assumed_charge="2" index="411"><search_result>
<search_hit hit_rank="1" peptide="FEGFDPHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1003.45118">
<search_score name="expect" value="1.0067e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.412.412.2" start_scan="412" end_scan="412" precursor_neutral_mass="1003.45019" assumed_charge="2" index="412"><search_result>
<search_hit hit_rank="1" peptide="FEGFDPHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1003.45118">
<search_score name="expect" value="5.2258e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.413.413.2" start_scan="413" end_scan="413" precursor_neutral_mass="1003.45213" assumed_charge="2" index="413"><search_result>
<search_hit hit_rank="1" peptide="FEGFDPHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1003.45118">
<search_score name="expect" value="1.3420e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.414.414.2" start_scan="414" end_scan="414" precursor_neutral_mass="1957.84175" assumed_charge="2" index="414"><search_result>
<search_hit hit_rank="1" peptide="WDSPTFYYDMLYAMR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1957.83789">
<search_score name="expect" value="5.8640e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.415.415.2" start_scan="415" end_scan="415" precursor_neutral_mass="1032.46805" assumed_charge="2" index="415"><search_result>
<search_hit hit_rank="1" peptide="FTFNEGYR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1032.46649">
<search_score name="expect" value="2.1347e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.416.416.2" start_scan="416" end_scan="416" precursor_neutral_mass="1261.64225" assumed_charge="2" index="416"><search_result>
<search_hit hit_rank="1" peptide="WVMSVWWLR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1261.64302">
<search_score name="expect" value="1.8115e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.417.417.2" start_scan="417" end_scan="417" precursor_neutral_mass="990.49491" assumed_charge="2" index="417"><search_result>
<search_hit hit_rank="1" peptide="LTGWDMLR" protein="DECOY_sim|chance" calc_neutral_pep_mass="990.49569">
<search_score name="expect" value="3.4807e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.418.418.3" start_scan="418" end_scan="418" precursor_neutral_mass="1888.73893" assumed_charge="3" index="418"><search_result>
<search_hit hit_rank="1" peptide="FNSMNGDNPDENNHER" protein="DECOY_sim|chance" calc_neutral_pep_mass="1888.73945">
<search_score name="expect" value="7.3137e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.419.419.2" start_scan="419" end_scan="419" precursor_neutral_mass="1670.73327" assumed_charge="2" index="419"><search_result>
<search_hit hit_rank="1" peptide="DNFHWPETSEANPK" protein="sim|chance" calc_neutral_pep_mass="1670.73250">
<search_score name="expect" value="4.8468e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.420.420.2" start_scan="420" end_scan="420" precursor_neutral_mass="1009.52501" assumed_charge="2" index="420"><search_result>
<search_hit hit_rank="1" peptide="SYDLLPFR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1009.52328">
<search_score name="expect" value="6.1851e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.421.421.2" start_scan="421" end_scan="421" precursor_neutral_mass="1441.65453" assumed_charge="2" index="421"><search_result>
<search_hit hit_rank="1" peptide="QWVGMWEQHNK" protein="sim|chance" calc_neutral_pep_mass="1441.65610">
<search_score name="expect" value="7.7346e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.422.422.2" start_scan="422" end_scan="422" precursor_neutral_mass="916.44675" assumed_charge="2" index="422"><search_result>
<search_hit hit_rank="1" peptide="PWEGGMLK" protein="sim|S010|SIM10" calc_neutral_pep_mass="916.44767">
<search_score name="expect" value="5.6847e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.423.423.2" start_scan="423" end_scan="423" precursor_neutral_mass="1177.52467" assumed_charge="2" index="423"><search_result>
<search_hit hit_rank="1" peptide="EWWMNTSPK" protein="sim|chance" calc_neutral_pep_mass="1177.52263">
<search_score name="expect" value="6.4031e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.424.424.2" start_scan="424" end_scan="424" precursor_neutral_mass="1153.55357" assumed_charge="2" index="424"><search_result>
<search_hit hit_rank="1" peptide="HEWQVQAEK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1153.55162">
<search_score name="expect" value="2.6926e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.426.426.2" start_scan="426" end_scan="426" precursor_neutral_mass="893.47077" assumed_charge="2" index="426"><search_result>
<search_hit hit_rank="1" peptide="HAQPGASVK" protein="sim|chance" calc_neutral_pep_mass="893.47191">
<search_score name="expect" value="4.4558e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.428.428.2" start_scan="428" end_scan="428" precursor_neutral_mass="1581.68687" assumed_charge="2" index="428"><search_result>
<search_hit hit_rank="1" peptide="TGNAMGWQTTDSASR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1581.68417">
<search_score name="expect" value="3.3823e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.429.429.2" start_scan="429" end_scan="429" precursor_neutral_mass="1010.44825" assumed_charge="2" index="429"><search_result>
<search_hit hit_rank="1" peptide="NALDEMYR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1010.44913">
<search_score name="expect" value="2.1931e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.430.430.2" start_scan="430" end_scan="430" precursor_neutral_mass="978.49113" assumed_charge="2" index="430"><search_result>
<search_hit hit_rank="1" peptide="FWTDVGVR" protein="sim|S027|SIM27" calc_neutral_pep_mass="978.49232">
<search_score name="expect" value="2.8875e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.431.431.2" start_scan="431" end_scan="431" precursor_neutral_mass="1558.75697" assumed_charge="2" index="431"><search_result>
<search_hit hit_rank="1" peptide="EGMVGYPFLPQGHK" protein="sim|chance" calc_neutral_pep_mass="1558.76023">
<search_score name="expect" value="1.8047e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.432.432.2" start_scan="432" end_scan="432" precursor_neutral_mass="978.49313" assumed_charge="2" index="432"><search_result>
<search_hit hit_rank="1" peptide="FWTDVGVR" protein="sim|S027|SIM27" calc_neutral_pep_mass="978.49232">
<search_score name="expect" value="9.0853e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.433.433.2" start_scan="433" end_scan="433" precursor_neutral_mass="978.49417" assumed_charge="2" index="433"><search_result>
<search_hit hit_rank="1" peptide="FWTDVGVR" protein="sim|S027|SIM27" calc_neutral_pep_mass="978.49232">
<search_score name="expect" value="1.5133e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.434.434.3" start_scan="434" end_scan="434" precursor_neutral_mass="2065.13674" assumed_charge="3" index="434"><search_result>
<search_hit hit_rank="1" peptide="VTVQLNVQLNAPQWLTNK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2065.13202">
<search_score name="expect" value="1.9532e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.435.435.2" start_scan="435" end_scan="435" precursor_neutral_mass="1293.61563" assumed_charge="2" index="435"><search_result>
<search_hit hit_rank="1" peptide="FNYGETWHLK" protein="sim|S017|SIM17" calc_neutral_pep_mass="1293.61422">
<search_score name="expect" value="8.5175e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.436.436.3" start_scan="436" end_scan="436" precursor_neutral_mass="1830.80893" assumed_charge="3" index="436"><search_result>
<search_hit hit_rank="1" peptide="EDYSMSPQPSEPLHSK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1830.80943">
<search_score name="expect" value="6.9550e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.437.437.3" start_scan="437" end_scan="437" precursor_neutral_mass="2291.03872" assumed_charge="3" index="437"><search_result>
<search_hit hit_rank="1" peptide="HHEQAFWWHYTLQHDTR" protein="DECOY_sim|chance" calc_neutral_pep_mass="2291.04092">
<search_score name="expect" value="5.7596e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.438.438.2" start_scan="438" end_scan="438" precursor_neutral_mass="938.43409" assumed_charge="2" index="438"><search_result>
<search_hit hit_rank="1" peptide="TDFTAGAEK" protein="sim|S017|SIM17" calc_neutral_pep_mass="938.43453">
<search_score name="expect" value="1.4560e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.439.439.2" start_scan="439" end_scan="439" precursor_neutral_mass="982.48901" assumed_charge="2" index="439"><search_result>
<search_hit hit_rank="1" peptide="GETFFQVR" protein="sim|S019|SIM19" calc_neutral_pep_mass="982.48723">
<search_score name="expect" value="3.2245e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.440.440.2" start_scan="440" end_scan="440" precursor_neutral_mass="1475.71307" assumed_charge="2" index="440"><search_result>
<search_hit hit_rank="1" peptide="SWWQLSFVMHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1475.71322">
<search_score name="expect" value="1.8096e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.441.441.3" start_scan="441" end_scan="441" precursor_neutral_mass="1830.81109" assumed_charge="3" index="441"><search_result>
<search_hit hit_rank="1" peptide="EDYSMSPQPSEPLHSK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1830.80943">
<search_score name="expect" value="5.9171e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.442.442.2" start_scan="442" end_scan="442" precursor_neutral_mass="1861.92225" assumed_charge="2" index="442"><search_result>
<search_hit hit_rank="1" peptide="YNWWVLPAPTTMLDR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1861.91853">
<search_score name="expect" value="2.8085e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.443.443.2" start_scan="443" end_scan="443" precursor_neutral_mass="938.43191" assumed_charge="2" index="443"><search_result>
<search_hit hit_rank="1" peptide="TDFTAGAEK" protein="sim|S017|SIM17" calc_neutral_pep_mass="938.43453">
<search_score name="expect" value="6.6914e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.444.444.2" start_scan="444" end_scan="444" precursor_neutral_mass="1781.78781" assumed_charge="2" index="444"><search_result>
<search_hit hit_rank="1" peptide="TEYLMNHFFFYDR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1781.78718">
<search_score name="expect" value="9.2923e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.445.445.2" start_scan="445" end_scan="445" precursor_neutral_mass="1619.74777" assumed_charge="2" index="445"><search_result>
<search_hit hit_rank="1" peptide="NNHMSHSNNLEPVK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1619.74744">
<search_score name="expect" value="1.2418e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.446.446.2" start_scan="446" end_scan="446" precursor_neutral_mass="976.48257" assumed_charge="2" index="446"><search_result>
<search_hit hit_rank="1" peptide="ELHQSHAR" protein="sim|S022|SIM22" calc_neutral_pep_mass="976.48388">
<search_score name="expect" value="1.0654e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.447.447.2" start_scan="447" end_scan="447" precursor_neutral_mass="1077.52013" assumed_charge="2" index="447"><search_result>
<search_hit hit_rank="1" peptide="WSVQQTSSR" protein="sim|chance" calc_neutral_pep_mass="1077.52032">
<search_score name="expect" value="4.1589e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.448.448.2" start_scan="448" end_scan="448" precursor_neutral_mass="1137.60687" assumed_charge="2" index="448"><search_result>
<search_hit hit_rank="1" peptide="HVYHVNLTR" protein="sim|S017|SIM17" calc_neutral_pep_mass="1137.60433">
<search_score name="expect" value="1.6345e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.449.449.2" start_scan="449" end_scan="449" precursor_neutral_mass="938.43317" assumed_charge="2" index="449"><search_result>
<search_hit hit_rank="1" peptide="TDFTAGAEK" protein="sim|S017|SIM17" calc_neutral_pep_mass="938.43453">
<search_score name="expect" value="1.6300e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.450.450.2" start_scan="450" end_scan="450" precursor_neutral_mass="1137.60359" assumed_charge="2" index="450"><search_result>
<search_hit hit_rank="1" peptide="HVYHVNLTR" protein="sim|S017|SIM17" calc_neutral_pep_mass="1137.60433">
<search_score name="expect" value="2.5632e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.451.451.2" start_scan="451" end_scan="451" precursor_neutral_mass="1149.54039" assumed_charge="2" index="451"><search_result>
<search_hit hit_rank="1" peptide="QVSMMVHYR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1149.54232">
<search_score name="expect" value="2.7508e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.452.452.2" start_scan="452" end_scan="452" precursor_neutral_mass="1491.62975" assumed_charge="2" index="452"><search_result>
<search_hit hit_rank="1" peptide="DVPDQDTMHSGYK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1491.63001">
<search_score name="expect" value="9.6184e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.453.453.2" start_scan="453" end_scan="453" precursor_neutral_mass="1344.64217" assumed_charge="2" index="453"><search_result>
<search_hit hit_rank="1" peptide="VEDQQPEHHVK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1344.64223">
<search_score name="expect" value="3.9286e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.454.454.2" start_scan="454" end_scan="454" precursor_neutral_mass="1344.64129" assumed_charge="2" index="454"><search_result>
<search_hit hit_rank="1" peptide="VEDQQPEHHVK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1344.64223">
<search_score name="expect" value="1.0137e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.455.455.2" start_scan="455" end_scan="455" precursor_neutral_mass="1167.51993" assumed_charge="2" index="455"><search_result>
<search_hit hit_rank="1" peptide="YHYTNDLDK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1167.51965">
<search_score name="expect" value="3.5501e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.456.456.2" start_scan="456" end_scan="456" precursor_neutral_mass="1743.85579" assumed_charge="2" index="456"><search_result>
<search_hit hit_rank="1" peptide="MLHNLFPNPYANWK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1743.85553">
<search_score name="expect" value="1.7348e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.457.457.2" start_scan="457" end_scan="457" precursor_neutral_mass="1561.80805" assumed_charge="2" index="457"><search_result>
<search_hit hit_rank="1" peptide="FGEGMWVNQLLLR" protein="sim|chance" calc_neutral_pep_mass="1561.80752">
<search_score name="expect" value="2.9456e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.458.458.2" start_scan="458" end_scan="458" precursor_neutral_mass="1255.65383" assumed_charge="2" index="458"><search_result>
<search_hit hit_rank="1" peptide="TTSYQQLFLR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1255.65609">
<search_score name="expect" value="6.3070e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.459.459.2" start_scan="459" end_scan="459" precursor_neutral_mass="1255.65619" assumed_charge="2" index="459"><search_result>
<search_hit hit_rank="1" peptide="TTSYQQLFLR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1255.65609">
<search_score name="expect" value="1.9840e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.460.460.2" start_scan="460" end_scan="460" precursor_neutral_mass="1255.65531" assumed_charge="2" index="460"><search_result>
<search_hit hit_rank="1" peptide="TTSYQQLFLR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1255.65609">
<search_score name="expect" value="1.3883e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.461.461.2" start_scan="461" end_scan="461" precursor_neutral_mass="1255.65735" assumed_charge="2" index="461"><search_result>
<search_hit hit_rank="1" peptide="TTSYQQLFLR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1255.65609">
<search_score name="expect" value="2.8838e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.462.462.2" start_scan="462" end_scan="462" precursor_neutral_mass="1069.48599" assumed_charge="2" index="462"><search_result>
<search_hit hit_rank="1" peptide="MVFMGAQMR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1069.48711">
<search_score name="expect" value="2.6768e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.463.463.2" start_scan="463" end_scan="463" precursor_neutral_mass="1157.64097" assumed_charge="2" index="463"><search_result>
<search_hit hit_rank="1" peptide="PFWLLFHAK" protein="sim|S013|SIM13" calc_neutral_pep_mass="1157.63859">
<search_score name="expect" value="3.1367e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.464.464.2" start_scan="464" end_scan="464" precursor_neutral_mass="1561.77771" assumed_charge="2" index="464"><search_result>
<search_hit hit_rank="1" peptide="THHDHHYYLVLK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1561.77900">
<search_score name="expect" value="1.0581e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.465.465.2" start_scan="465" end_scan="465" precursor_neutral_mass="1255.65547" assumed_charge="2" index="465"><search_result>
<search_hit hit_rank="1" peptide="TTSYQQLFLR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1255.65609">
<search_score name="expect" value="5.0018e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.466.466.2" start_scan="466" end_scan="466" precursor_neutral_mass="1094.44857" assumed_charge="2" index="466"><search_result>
<search_hit hit_rank="1" peptide="HFMMQMDR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1094.44598">
<search_score name="expect" value="1.4219e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.467.467.2" start_scan="467" end_scan="467" precursor_neutral_mass="1561.78131" assumed_charge="2" index="467"><search_result>
<search_hit hit_rank="1" peptide="THHDHHYYLVLK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1561.77900">
<search_score name="expect" value="6.9561e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.468.468.2" start_scan="468" end_scan="468" precursor_neutral_mass="1201.58013" assumed_charge="2" index="468"><search_result>
<search_hit hit_rank="1" peptide="AGTQHYEQLR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1201.58398">
<search_score name="expect" value="1.6842e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.469.469.2" start_scan="469" end_scan="469" precursor_neutral_mass="1130.52899" assumed_charge="2" index="469"><search_result>
<search_hit hit_rank="1" peptide="MQEPPDVSTK" protein="sim|S013|SIM13" calc_neutral_pep_mass="1130.52777">
<search_score name="expect" value="4.6037e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.470.470.2" start_scan="470" end_scan="470" precursor_neutral_mass="1569.73443" assumed_charge="2" index="470"><search_result>
<search_hit hit_rank="1" peptide="ASLWMAMQGSPYTK" protein="sim|S000|SIM0" calc_neutral_pep_mass="1569.73197">
<search_score name="expect" value="3.1886e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.471.471.2" start_scan="471" end_scan="471" precursor_neutral_mass="1569.73035" assumed_charge="2" index="471"><search_result>
<search_hit hit_rank="1" peptide="ASLWMAMQGSPYTK" protein="sim|S000|SIM0" calc_neutral_pep_mass="1569.73197">
<search_score name="expect" value="1.9980e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.472.472.2" start_scan="472" end_scan="472" precursor_neutral_mass="1894.92635" assumed_charge="2" index="472"><search_result>
<search_hit hit_rank="1" peptide="YNVFHQWVFWSLNR" protein="sim|chance" calc_neutral_pep_mass="1894.92672">
<search_score name="expect" value="4.0800e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.473.473.2" start_scan="473" end_scan="473" precursor_neutral_mass="1260.64977" assumed_charge="2" index="473"><search_result>
<search_hit hit_rank="1" peptide="LNALLQTDSMR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1260.64962">
<search_score name="expect" value="9.6743e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.474.474.2" start_scan="474" end_scan="474" precursor_neutral_mass="1566.73743" assumed_charge="2" index="474"><search_result>
<search_hit hit_rank="1" peptide="DAFLGSFLYEYSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1566.73546">
<search_score name="expect" value="6.2681e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.475.475.2" start_scan="475" end_scan="475" precursor_neutral_mass="981.46425" assumed_charge="2" index="475"><search_result>
<search_hit hit_rank="1" peptide="GAQHQDQAK" protein="DECOY_sim|chance" calc_neutral_pep_mass="981.46281">
<search_score name="expect" value="8.8453e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.476.476.2" start_scan="476" end_scan="476" precursor_neutral_mass="1201.58297" assumed_charge="2" index="476"><search_result>
<search_hit hit_rank="1" peptide="AGTQHYEQLR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1201.58398">
<search_score name="expect" value="4.9752e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.477.477.2" start_scan="477" end_scan="477" precursor_neutral_mass="1260.65135" assumed_charge="2" index="477"><search_result>
<search_hit hit_rank="1" peptide="LNALLQTDSMR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1260.64962">
<search_score name="expect" value="6.9143e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.478.478.2" start_scan="478" end_scan="478" precursor_neutral_mass="1260.64923" assumed_charge="2" index="478"><search_result>
<search_hit hit_rank="1" peptide="LNALLQTDSMR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1260.64962">
<search_score name="expect" value="8.6656e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.480.480.2" start_scan="480" end_scan="480" precursor_neutral_mass="1566.73385" assumed_charge="2" index="480"><search_result>
<search_hit hit_rank="1" peptide="DAFLGSFLYEYSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1566.73546">
<search_score name="expect" value="3.0511e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.482.482.2" start_scan="482" end_scan="482" precursor_neutral_mass="1284.64255" assumed_charge="2" index="482"><search_result>
<search_hit hit_rank="1" peptide="QMMFPFFPLK" protein="sim|chance" calc_neutral_pep_mass="1284.63991">
<search_score name="expect" value="1.3493e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.483.483.2" start_scan="483" end_scan="483" precursor_neutral_mass="1636.68425" assumed_charge="2" index="483"><search_result>
<search_hit hit_rank="1" peptide="HGPFDFEEDASMQK" protein="sim|chance" calc_neutral_pep_mass="1636.68277">
<search_score name="expect" value="5.7582e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.484.484.3" start_scan="484" end_scan="484" precursor_neutral_mass="1855.79440" assumed_charge="3" index="484"><search_result>
<search_hit hit_rank="1" peptide="GGHQFVSMYGPQDDYR" protein="sim|S000|SIM0" calc_neutral_pep_mass="1855.79478">
<search_score name="expect" value="5.3900e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.485.485.2" start_scan="485" end_scan="485" precursor_neutral_mass="1566.73571" assumed_charge="2" index="485"><search_result>
<search_hit hit_rank="1" peptide="DAFLGSFLYEYSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1566.73546">
<search_score name="expect" value="2.7115e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.486.486.3" start_scan="486" end_scan="486" precursor_neutral_mass="1855.79422" assumed_charge="3" index="486"><search_result>
<search_hit hit_rank="1" peptide="GGHQFVSMYGPQDDYR" protein="sim|S000|SIM0" calc_neutral_pep_mass="1855.79478">
<search_score name="expect" value="2.8438e-10"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.487.487.2" start_scan="487" end_scan="487" precursor_neutral_mass="992.47235" assumed_charge="2" index="487"><search_result>
<search_hit hit_rank="1" peptide="YPSWDGLR" protein="sim|S016|SIM16" calc_neutral_pep_mass="992.47158">
<search_score name="expect" value="4.7270e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.488.488.2" start_scan="488" end_scan="488" precursor_neutral_mass="1046.55781" assumed_charge="2" index="488"><search_result>
<search_hit hit_rank="1" peptide="VEWMTLLR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1046.55829">
<search_score name="expect" value="1.9218e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.489.489.3" start_scan="489" end_scan="489" precursor_neutral_mass="1942.90225" assumed_charge="3" index="489"><search_result>
<search_hit hit_rank="1" peptide="FDPAWMHDSLFQPQPK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1942.90360">
<search_score name="expect" value="6.3525e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.490.490.2" start_scan="490" end_scan="490" precursor_neutral_mass="1257.59567" assumed_charge="2" index="490"><search_result>
<search_hit hit_rank="1" peptide="VPNTSDDVFHK" protein="sim|chance" calc_neutral_pep_mass="1257.59897">
<search_score name="expect" value="9.3134e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.491.491.3" start_scan="491" end_scan="491" precursor_neutral_mass="1855.79668" assumed_charge="3" index="491"><search_result>
<search_hit hit_rank="1" peptide="GGHQFVSMYGPQDDYR" protein="sim|S000|SIM0" calc_neutral_pep_mass="1855.79478">
<search_score name="expect" value="2.0321e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.492.492.3" start_scan="492" end_scan="492" precursor_neutral_mass="1855.79857" assumed_charge="3" index="492"><search_result>
<search_hit hit_rank="1" peptide="GGHQFVSMYGPQDDYR" protein="sim|S000|SIM0" calc_neutral_pep_mass="1855.79478">
<search_score name="expect" value="1.4261e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.493.493.2" start_scan="493" end_scan="493" precursor_neutral_mass="1339.60417" assumed_charge="2" index="493"><search_result>
<search_hit hit_rank="1" peptide="DQNPYQAETFK" protein="sim|chance" calc_neutral_pep_mass="1339.60444">
<search_score name="expect" value="9.5920e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.494.494.3" start_scan="494" end_scan="494" precursor_neutral_mass="2256.04330" assumed_charge="3" index="494"><search_result>
<search_hit hit_rank="1" peptide="TGTQWPHYWHWMNPLFR" protein="sim|chance" calc_neutral_pep_mass="2256.04758">
<search_score name="expect" value="1.7250e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.495.495.2" start_scan="495" end_scan="495" precursor_neutral_mass="1046.55809" assumed_charge="2" index="495"><search_result>
<search_hit hit_rank="1" peptide="VEWMTLLR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1046.55829">
<search_score name="expect" value="7.0369e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.496.496.2" start_scan="496" end_scan="496" precursor_neutral_mass="1009.41295" assumed_charge="2" index="496"><search_result>
<search_hit hit_rank="1" peptide="AMNSSESER" protein="sim|S005|SIM5" calc_neutral_pep_mass="1009.41347">
<search_score name="expect" value="1.2346e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.498.498.2" start_scan="498" end_scan="498" precursor_neutral_mass="1251.55147" assumed_charge="2" index="498"><search_result>
<search_hit hit_rank="1" peptide="ETNDYPPNFR" protein="sim|S029|SIM29" calc_neutral_pep_mass="1251.55202">
<search_score name="expect" value="8.5262e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.500.500.2" start_scan="500" end_scan="500" precursor_neutral_mass="1853.87009" assumed_charge="2" index="500"><search_result>
<search_hit hit_rank="1" peptide="WSPGQQQPNFYVEFK" protein="sim|chance" calc_neutral_pep_mass="1853.87368">
<search_score name="expect" value="5.5491e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.501.501.2" start_scan="501" end_scan="501" precursor_neutral_mass="1123.49957" assumed_charge="2" index="501"><search_result>
<search_hit hit_rank="1" peptide="EFFTDFYR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1123.49746">
<search_score name="expect" value="1.0681e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.502.502.2" start_scan="502" end_scan="502" precursor_neutral_mass="1638.77241" assumed_charge="2" index="502"><search_result>
<search_hit hit_rank="1" peptide="HTTLAWTAPQDQDR" protein="sim|S007|SIM7" calc_neutral_pep_mass="1638.77503">
<search_score name="expect" value="1.3818e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.503.503.2" start_scan="503" end_scan="503" precursor_neutral_mass="1479.72167" assumed_charge="2" index="503"><search_result>
<search_hit hit_rank="1" peptide="YNFLAMLHDQTK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1479.71804">
<search_score name="expect" value="2.3299e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.504.504.2" start_scan="504" end_scan="504" precursor_neutral_mass="1638.77377" assumed_charge="2" index="504"><search_result>
<search_hit hit_rank="1" peptide="HTTLAWTAPQDQDR" protein="sim|S007|SIM7" calc_neutral_pep_mass="1638.77503">
<search_score name="expect" value="7.2356e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.505.505.3" start_scan="505" end_scan="505" precursor_neutral_mass="1980.89131" assumed_charge="3" index="505"><search_result>
<search_hit hit_rank="1" peptide="YQQFHSSETNGFMLHR" protein="sim|chance" calc_neutral_pep_mass="1980.89008">
<search_score name="expect" value="4.2171e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.506.506.3" start_scan="506" end_scan="506" precursor_neutral_mass="2262.10963" assumed_charge="3" index="506"><search_result>
<search_hit hit_rank="1" peptide="VHHHWFAGHVHNPLFWNK" protein="sim|S021|SIM21" calc_neutral_pep_mass="2262.11363">
<search_score name="expect" value="3.4729e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.507.507.3" start_scan="507" end_scan="507" precursor_neutral_mass="2262.11452" assumed_charge="3" index="507"><search_result>
<search_hit hit_rank="1" peptide="VHHHWFAGHVHNPLFWNK" protein="sim|S021|SIM21" calc_neutral_pep_mass="2262.11363">
<search_score name="expect" value="6.6544e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.508.508.3" start_scan="508" end_scan="508" precursor_neutral_mass="2064.93931" assumed_charge="3" index="508"><search_result>
<search_hit hit_rank="1" peptide="DFHYFPEADPTHWLYK" protein="sim|S014|SIM14" calc_neutral_pep_mass="2064.93701">
<search_score name="expect" value="1.2792e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.509.509.2" start_scan="509" end_scan="509" precursor_neutral_mass="1537.67337" assumed_charge="2" index="509"><search_result>
<search_hit hit_rank="1" peptide="QGQSSPNYWMANR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1537.67321">
<search_score name="expect" value="1.3621e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.510.510.3" start_scan="510" end_scan="510" precursor_neutral_mass="1785.85432" assumed_charge="3" index="510"><search_result>
<search_hit hit_rank="1" peptide="DQVNEPTSLADMLTPR" protein="sim|S007|SIM7" calc_neutral_pep_mass="1785.85671">
<search_score name="expect" value="3.8741e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.511.511.3" start_scan="511" end_scan="511" precursor_neutral_mass="2064.94096" assumed_charge="3" index="511"><search_result>
<search_hit hit_rank="1" peptide="DFHYFPEADPTHWLYK" protein="sim|S014|SIM14" calc_neutral_pep_mass="2064.93701">
<search_score name="expect" value="1.1910e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.512.512.2" start_scan="512" end_scan="512" precursor_neutral_mass="1478.64691" assumed_charge="2" index="512"><search_result>
<search_hit hit_rank="1" peptide="NWHHEMQQNQK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1478.64733">
<search_score name="expect" value="5.0230e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.513.513.2" start_scan="513" end_scan="513" precursor_neutral_mass="1478.64435" assumed_charge="2" index="513"><search_result>
<search_hit hit_rank="1" peptide="NWHHEMQQNQK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1478.64733">
<search_score name="expect" value="4.5590e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.514.514.2" start_scan="514" end_scan="514" precursor_neutral_mass="1478.64767" assumed_charge="2" index="514"><search_result>
<search_hit hit_rank="1" peptide="NWHHEMQQNQK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1478.64733">
<search_score name="expect" value="1.0583e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.515.515.3" start_scan="515" end_scan="515" precursor_neutral_mass="2217.88753" assumed_charge="3" index="515"><search_result>
<search_hit hit_rank="1" peptide="DFDQYYGPSSPFDWDHDK" protein="sim|chance" calc_neutral_pep_mass="2217.89158">
<search_score name="expect" value="9.9423e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.516.516.3" start_scan="516" end_scan="516" precursor_neutral_mass="2064.93025" assumed_charge="3" index="516"><search_result>
<search_hit hit_rank="1" peptide="DFHYFPEADPTHWLYK" protein="sim|S014|SIM14" calc_neutral_pep_mass="2064.93701">
<search_score name="expect" value="7.8650e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.517.517.2" start_scan="517" end_scan="517" precursor_neutral_mass="1684.82249" assumed_charge="2" index="517"><search_result>
<search_hit hit_rank="1" peptide="FSFHEVVNVGPPDNK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1684.82092">
<search_score name="expect" value="5.6106e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.518.518.2" start_scan="518" end_scan="518" precursor_neutral_mass="1638.92977" assumed_charge="2" index="518"><search_result>
<search_hit hit_rank="1" peptide="KVPQVSTPTLVEVSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1638.93047">
<search_score name="expect" value="2.3568e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.519.519.2" start_scan="519" end_scan="519" precursor_neutral_mass="1372.62043" assumed_charge="2" index="519"><search_result>
<search_hit hit_rank="1" peptide="ELMHDMAVGGGTR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1372.62275">
<search_score name="expect" value="3.3900e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.520.520.2" start_scan="520" end_scan="520" precursor_neutral_mass="1638.93409" assumed_charge="2" index="520"><search_result>
<search_hit hit_rank="1" peptide="KVPQVSTPTLVEVSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1638.93047">
<search_score name="expect" value="2.2106e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.521.521.2" start_scan="521" end_scan="521" precursor_neutral_mass="1240.58731" assumed_charge="2" index="521"><search_result>
<search_hit hit_rank="1" peptide="NMAPGGAENPGVK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1240.58702">
<search_score name="expect" value="1.6964e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.522.522.2" start_scan="522" end_scan="522" precursor_neutral_mass="1638.92915" assumed_charge="2" index="522"><search_result>
<search_hit hit_rank="1" peptide="KVPQVSTPTLVEVSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1638.93047">
<search_score name="expect" value="1.0917e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.523.523.2" start_scan="523" end_scan="523" precursor_neutral_mass="1879.78427" assumed_charge="2" index="523"><search_result>
<search_hit hit_rank="1" peptide="WDWQTDNDMSDVVNR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1879.77953">
<search_score name="expect" value="3.7365e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.524.524.2" start_scan="524" end_scan="524" precursor_neutral_mass="1163.57903" assumed_charge="2" index="524"><search_result>
<search_hit hit_rank="1" peptide="PFFMPLAEGR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1163.57975">
<search_score name="expect" value="1.1342e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.525.525.2" start_scan="525" end_scan="525" precursor_neutral_mass="1638.93029" assumed_charge="2" index="525"><search_result>
<search_hit hit_rank="1" peptide="KVPQVSTPTLVEVSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1638.93047">
<search_score name="expect" value="2.5466e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.526.526.3" start_scan="526" end_scan="526" precursor_neutral_mass="2122.05436" assumed_charge="3" index="526"><search_result>
<search_hit hit_rank="1" peptide="TWQTTPVQWVMSLSLMSK" protein="sim|chance" calc_neutral_pep_mass="2122.05912">
<search_score name="expect" value="1.5677e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.527.527.2" start_scan="527" end_scan="527" precursor_neutral_mass="1638.93009" assumed_charge="2" index="527"><search_result>
<search_hit hit_rank="1" peptide="KVPQVSTPTLVEVSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1638.93047">
<search_score name="expect" value="3.9394e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.529.529.2" start_scan="529" end_scan="529" precursor_neutral_mass="1879.77829" assumed_charge="2" index="529"><search_result>
<search_hit hit_rank="1" peptide="WDWQTDNDMSDVVNR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1879.77953">
<search_score name="expect" value="1.5207e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.530.530.2" start_scan="530" end_scan="530" precursor_neutral_mass="1879.77775" assumed_charge="2" index="530"><search_result>
<search_hit hit_rank="1" peptide="WDWQTDNDMSDVVNR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1879.77953">
<search_score name="expect" value="3.7106e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.532.532.2" start_scan="532" end_scan="532" precursor_neutral_mass="1362.75715" assumed_charge="2" index="532"><search_result>
<search_hit hit_rank="1" peptide="PWVTVVLHWAR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1362.75608">
<search_score name="expect" value="1.7996e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.533.533.2" start_scan="533" end_scan="533" precursor_neutral_mass="1712.81305" assumed_charge="2" index="533"><search_result>
<search_hit hit_rank="1" peptide="AQPVHDYFMHAELR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1712.80931">
<search_score name="expect" value="5.6597e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.534.534.2" start_scan="534" end_scan="534" precursor_neutral_mass="1746.72949" assumed_charge="2" index="534"><search_result>
<search_hit hit_rank="1" peptide="MFTWWGAGDMFENR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1746.72828">
<search_score name="expect" value="4.5147e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.535.535.2" start_scan="535" end_scan="535" precursor_neutral_mass="1804.87277" assumed_charge="2" index="535"><search_result>
<search_hit hit_rank="1" peptide="YHYNAPMLNLAYHAK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1804.87191">
<search_score name="expect" value="6.0756e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.536.536.2" start_scan="536" end_scan="536" precursor_neutral_mass="1337.60941" assumed_charge="2" index="536"><search_result>
<search_hit hit_rank="1" peptide="EASQGAQLYDEK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1337.60992">
<search_score name="expect" value="1.2044e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.537.537.2" start_scan="537" end_scan="537" precursor_neutral_mass="1746.73037" assumed_charge="2" index="537"><search_result>
<search_hit hit_rank="1" peptide="MFTWWGAGDMFENR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1746.72828">
<search_score name="expect" value="4.0411e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.538.538.2" start_scan="538" end_scan="538" precursor_neutral_mass="1746.72835" assumed_charge="2" index="538"><search_result>
<search_hit hit_rank="1" peptide="MFTWWGAGDMFENR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1746.72828">
<search_score name="expect" value="2.2864e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.539.539.2" start_scan="539" end_scan="539" precursor_neutral_mass="1746.72655" assumed_charge="2" index="539"><search_result>
<search_hit hit_rank="1" peptide="MFTWWGAGDMFENR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1746.72828">
<search_score name="expect" value="6.4336e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.540.540.3" start_scan="540" end_scan="540" precursor_neutral_mass="1832.86060" assumed_charge="3" index="540"><search_result>
<search_hit hit_rank="1" peptide="WAWASGPHYGGFAADLK" protein="sim|S000|SIM0" calc_neutral_pep_mass="1832.86345">
<search_score name="expect" value="2.6718e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.541.541.2" start_scan="541" end_scan="541" precursor_neutral_mass="1634.74419" assumed_charge="2" index="541"><search_result>
<search_hit hit_rank="1" peptide="YAVLQHWDADFDR" protein="sim|S028|SIM28" calc_neutral_pep_mass="1634.74775">
<search_score name="expect" value="2.5286e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.542.542.3" start_scan="542" end_scan="542" precursor_neutral_mass="2063.89186" assumed_charge="3" index="542"><search_result>
<search_hit hit_rank="1" peptide="GGVYETESVSEYEPNYNK" protein="sim|chance" calc_neutral_pep_mass="2063.89599">
<search_score name="expect" value="6.6401e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.543.543.2" start_scan="543" end_scan="543" precursor_neutral_mass="764.32825" assumed_charge="2" index="543"><search_result>
<search_hit hit_rank="1" peptide="SADSNGSK" protein="sim|S018|SIM18" calc_neutral_pep_mass="764.33006">
<search_score name="expect" value="4.1019e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.544.544.2" start_scan="544" end_scan="544" precursor_neutral_mass="764.33005" assumed_charge="2" index="544"><search_result>
<search_hit hit_rank="1" peptide="SADSNGSK" protein="sim|S018|SIM18" calc_neutral_pep_mass="764.33006">
<search_score name="expect" value="1.8861e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.545.545.3" start_scan="545" end_scan="545" precursor_neutral_mass="2185.08061" assumed_charge="3" index="545"><search_result>
<search_hit hit_rank="1" peptide="WHTATLPTTTWPVPQYMR" protein="DECOY_sim|chance" calc_neutral_pep_mass="2185.07788">
<search_score name="expect" value="3.9213e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.546.546.2" start_scan="546" end_scan="546" precursor_neutral_mass="1478.78751" assumed_charge="2" index="546"><search_result>
<search_hit hit_rank="1" peptide="LGEYGFQNALIVR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1478.78816">
<search_score name="expect" value="4.3099e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.547.547.2" start_scan="547" end_scan="547" precursor_neutral_mass="1515.77321" assumed_charge="2" index="547"><search_result>
<search_hit hit_rank="1" peptide="LVTGMGLEGLDHFK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1515.77555">
<search_score name="expect" value="3.3679e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.548.548.2" start_scan="548" end_scan="548" precursor_neutral_mass="1162.49213" assumed_charge="2" index="548"><search_result>
<search_hit hit_rank="1" peptide="EETYHAEER" protein="sim|chance" calc_neutral_pep_mass="1162.48908">
<search_score name="expect" value="1.9356e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.549.549.2" start_scan="549" end_scan="549" precursor_neutral_mass="1478.78551" assumed_charge="2" index="549"><search_result>
<search_hit hit_rank="1" peptide="LGEYGFQNALIVR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1478.78816">
<search_score name="expect" value="5.5022e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.550.550.3" start_scan="550" end_scan="550" precursor_neutral_mass="2263.12951" assumed_charge="3" index="550"><search_result>
<search_hit hit_rank="1" peptide="VVNYWHVNLTSWLPHENR" protein="DECOY_sim|chance" calc_neutral_pep_mass="2263.12867">
<search_score name="expect" value="4.4959e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.551.551.2" start_scan="551" end_scan="551" precursor_neutral_mass="1478.78627" assumed_charge="2" index="551"><search_result>
<search_hit hit_rank="1" peptide="LGEYGFQNALIVR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1478.78816">
<search_score name="expect" value="5.5306e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.552.552.2" start_scan="552" end_scan="552" precursor_neutral_mass="1553.71699" assumed_charge="2" index="552"><search_result>
<search_hit hit_rank="1" peptide="EPDWAYVLTMSSR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1553.71843">
<search_score name="expect" value="1.2805e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.553.553.2" start_scan="553" end_scan="553" precursor_neutral_mass="1700.79005" assumed_charge="2" index="553"><search_result>
<search_hit hit_rank="1" peptide="QGEVFEMTVQGWYK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1700.78684">
<search_score name="expect" value="1.1911e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.554.554.2" start_scan="554" end_scan="554" precursor_neutral_mass="1748.81951" assumed_charge="2" index="554"><search_result>
<search_hit hit_rank="1" peptide="AVEWYELTHNWSSK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1748.81583">
<search_score name="expect" value="7.1978e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.555.555.3" start_scan="555" end_scan="555" precursor_neutral_mass="2241.08314" assumed_charge="3" index="555"><search_result>
<search_hit hit_rank="1" peptide="EEWNLLWLGHHYLASMSR" protein="sim|chance" calc_neutral_pep_mass="2241.07894">
<search_score name="expect" value="4.4915e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.556.556.3" start_scan="556" end_scan="556" precursor_neutral_mass="1824.87502" assumed_charge="3" index="556"><search_result>
<search_hit hit_rank="1" peptide="EGNNNHPFDVDLLVSR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1824.87547">
<search_score name="expect" value="7.8070e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.557.557.2" start_scan="557" end_scan="557" precursor_neutral_mass="1443.68679" assumed_charge="2" index="557"><search_result>
<search_hit hit_rank="1" peptide="VWHWYWNPTR" protein="sim|chance" calc_neutral_pep_mass="1443.68364">
<search_score name="expect" value="7.7759e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.558.558.2" start_scan="558" end_scan="558" precursor_neutral_mass="1461.65251" assumed_charge="2" index="558"><search_result>
<search_hit hit_rank="1" peptide="DFAEFEHPTNQK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1461.65246">
<search_score name="expect" value="2.7084e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.559.559.3" start_scan="559" end_scan="559" precursor_neutral_mass="2121.96610" assumed_charge="3" index="559"><search_result>
<search_hit hit_rank="1" peptide="AWWLSQWWFESPNTER" protein="DECOY_sim|chance" calc_neutral_pep_mass="2121.96971">
<search_score name="expect" value="3.4274e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.560.560.3" start_scan="560" end_scan="560" precursor_neutral_mass="1824.86878" assumed_charge="3" index="560"><search_result>
<search_hit hit_rank="1" peptide="EGNNNHPFDVDLLVSR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1824.87547">
<search_score name="expect" value="6.8599e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.561.561.2" start_scan="561" end_scan="561" precursor_neutral_mass="1623.77393" assumed_charge="2" index="561"><search_result>
<search_hit hit_rank="1" peptide="QTQTWADATHPVNR" protein="sim|chance" calc_neutral_pep_mass="1623.77537">
<search_score name="expect" value="8.4216e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.562.562.3" start_scan="562" end_scan="562" precursor_neutral_mass="2184.95395" assumed_charge="3" index="562"><search_result>
<search_hit hit_rank="1" peptide="AHDVPGMHDSLFHWMDYK" protein="sim|chance" calc_neutral_pep_mass="2184.95097">
<search_score name="expect" value="2.7316e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.563.563.2" start_scan="563" end_scan="563" precursor_neutral_mass="1666.81847" assumed_charge="2" index="563"><search_result>
<search_hit hit_rank="1" peptide="HMVLFEPVNYQYK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1666.81775">
<search_score name="expect" value="1.2902e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.564.564.2" start_scan="564" end_scan="564" precursor_neutral_mass="1666.81631" assumed_charge="2" index="564"><search_result>
<search_hit hit_rank="1" peptide="HMVLFEPVNYQYK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1666.81775">
<search_score name="expect" value="2.3336e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.565.565.2" start_scan="565" end_scan="565" precursor_neutral_mass="1196.54727" assumed_charge="2" index="565"><search_result>
<search_hit hit_rank="1" peptide="NAAQGNAQHMR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1196.54689">
<search_score name="expect" value="1.2142e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.566.566.2" start_scan="566" end_scan="566" precursor_neutral_mass="1666.81647" assumed_charge="2" index="566"><search_result>
<search_hit hit_rank="1" peptide="HMVLFEPVNYQYK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1666.81775">
<search_score name="expect" value="2.8846e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.567.567.2" start_scan="567" end_scan="567" precursor_neutral_mass="1196.54967" assumed_charge="2" index="567"><search_result>
<search_hit hit_rank="1" peptide="NAAQGNAQHMR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1196.54689">
<search_score name="expect" value="6.3047e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.568.568.2" start_scan="568" end_scan="568" precursor_neutral_mass="1581.60357" assumed_charge="2" index="568"><search_result>
<search_hit hit_rank="1" peptide="MDEMGHGFQEMDR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1581.60103">
<search_score name="expect" value="2.4738e-11"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.569.569.2" start_scan="569" end_scan="569" precursor_neutral_mass="1196.58355" assumed_charge="2" index="569"><search_result>
<search_hit hit_rank="1" peptide="MYHSLMLFR" protein="sim|S029|SIM29" calc_neutral_pep_mass="1196.58346">
<search_score name="expect" value="8.5556e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.570.570.2" start_scan="570" end_scan="570" precursor_neutral_mass="1196.54585" assumed_charge="2" index="570"><search_result>
<search_hit hit_rank="1" peptide="NAAQGNAQHMR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1196.54689">
<search_score name="expect" value="1.8108e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.571.571.3" start_scan="571" end_scan="571" precursor_neutral_mass="1825.96441" assumed_charge="3" index="571"><search_result>
<search_hit hit_rank="1" peptide="PLTTSVTTPGVHMLASSK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1825.96078">
<search_score name="expect" value="2.9090e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.572.572.3" start_scan="572" end_scan="572" precursor_neutral_mass="1899.90337" assumed_charge="3" index="572"><search_result>
<search_hit hit_rank="1" peptide="LGYQHFHESGQNVGTAR" protein="sim|S021|SIM21" calc_neutral_pep_mass="1899.89761">
<search_score name="expect" value="7.4057e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.573.573.3" start_scan="573" end_scan="573" precursor_neutral_mass="1825.96039" assumed_charge="3" index="573"><search_result>
<search_hit hit_rank="1" peptide="PLTTSVTTPGVHMLASSK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1825.96078">
<search_score name="expect" value="1.3229e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.574.574.2" start_scan="574" end_scan="574" precursor_neutral_mass="1603.77887" assumed_charge="2" index="574"><search_result>
<search_hit hit_rank="1" peptide="MVMSYVPFLENFK" protein="sim|S001|SIM1" calc_neutral_pep_mass="1603.77786">
<search_score name="expect" value="6.2247e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.575.575.2" start_scan="575" end_scan="575" precursor_neutral_mass="1008.50569" assumed_charge="2" index="575"><search_result>
<search_hit hit_rank="1" peptide="VDNVYMLR" protein="sim|S017|SIM17" calc_neutral_pep_mass="1008.50625">
<search_score name="expect" value="8.7333e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.576.576.2" start_scan="576" end_scan="576" precursor_neutral_mass="1171.57955" assumed_charge="2" index="576"><search_result>
<search_hit hit_rank="1" peptide="HPNELMYLR" protein="sim|S016|SIM16" calc_neutral_pep_mass="1171.58081">
<search_score name="expect" value="1.0794e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.577.577.3" start_scan="577" end_scan="577" precursor_neutral_mass="2256.05629" assumed_charge="3" index="577"><search_result>
<search_hit hit_rank="1" peptide="MFYHEFHTTYVFHLTQR" protein="DECOY_sim|chance" calc_neutral_pep_mass="2256.05748">
<search_score name="expect" value="2.3027e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.578.578.3" start_scan="578" end_scan="578" precursor_neutral_mass="2128.94023" assumed_charge="3" index="578"><search_result>
<search_hit hit_rank="1" peptide="TELAYHEHMTFSNQHER" protein="sim|S001|SIM1" calc_neutral_pep_mass="2128.93849">
<search_score name="expect" value="7.3620e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.579.579.3" start_scan="579" end_scan="579" precursor_neutral_mass="2226.96889" assumed_charge="3" index="579"><search_result>
<search_hit hit_rank="1" peptide="EHWNAGAFMWYWATQSSR" protein="DECOY_sim|chance" calc_neutral_pep_mass="2226.96939">
<search_score name="expect" value="4.6330e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.580.580.2" start_scan="580" end_scan="580" precursor_neutral_mass="1215.55839" assumed_charge="2" index="580"><search_result>
<search_hit hit_rank="1" peptide="PAPDADSMWVK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1215.55941">
<search_score name="expect" value="7.2751e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.581.581.2" start_scan="581" end_scan="581" precursor_neutral_mass="1590.72059" assumed_charge="2" index="581"><search_result>
<search_hit hit_rank="1" peptide="PEQNNLTEQFDEK" protein="sim|S015|SIM15" calc_neutral_pep_mass="1590.71618">
<search_score name="expect" value="1.6005e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.582.582.2" start_scan="582" end_scan="582" precursor_neutral_mass="1403.63311" assumed_charge="2" index="582"><search_result>
<search_hit hit_rank="1" peptide="WQGNSHNTFWK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1403.63708">
<search_score name="expect" value="1.5239e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.583.583.2" start_scan="583" end_scan="583" precursor_neutral_mass="926.48797" assumed_charge="2" index="583"><search_result>
<search_hit hit_rank="1" peptide="YLYEIAR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="926.48617">
<search_score name="expect" value="1.2680e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.584.584.2" start_scan="584" end_scan="584" precursor_neutral_mass="1403.63931" assumed_charge="2" index="584"><search_result>
<search_hit hit_rank="1" peptide="WQGNSHNTFWK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1403.63708">
<search_score name="expect" value="3.5776e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.585.585.2" start_scan="585" end_scan="585" precursor_neutral_mass="926.48755" assumed_charge="2" index="585"><search_result>
<search_hit hit_rank="1" peptide="YLYEIAR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="926.48617">
<search_score name="expect" value="3.8933e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.586.586.2" start_scan="586" end_scan="586" precursor_neutral_mass="1109.61991" assumed_charge="2" index="586"><search_result>
<search_hit hit_rank="1" peptide="ALYVPSVPHK" protein="sim|chance" calc_neutral_pep_mass="1109.62333">
<search_score name="expect" value="3.5798e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.587.587.2" start_scan="587" end_scan="587" precursor_neutral_mass="926.48791" assumed_charge="2" index="587"><search_result>
<search_hit hit_rank="1" peptide="YLYEIAR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="926.48617">
<search_score name="expect" value="4.0444e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.588.588.2" start_scan="588" end_scan="588" precursor_neutral_mass="926.48741" assumed_charge="2" index="588"><search_result>
<search_hit hit_rank="1" peptide="YLYEIAR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="926.48617">
<search_score name="expect" value="1.5082e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.589.589.2" start_scan="589" end_scan="589" precursor_neutral_mass="926.48703" assumed_charge="2" index="589"><search_result>
<search_hit hit_rank="1" peptide="YLYEIAR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="926.48617">
<search_score name="expect" value="5.1274e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.590.590.2" start_scan="590" end_scan="590" precursor_neutral_mass="1197.59721" assumed_charge="2" index="590"><search_result>
<search_hit hit_rank="1" peptide="NHPTMSVVWK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1197.59646">
<search_score name="expect" value="2.2355e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.591.591.2" start_scan="591" end_scan="591" precursor_neutral_mass="1329.64705" assumed_charge="2" index="591"><search_result>
<search_hit hit_rank="1" peptide="SPSVVTESYYAK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1329.64525">
<search_score name="expect" value="3.4377e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.592.592.2" start_scan="592" end_scan="592" precursor_neutral_mass="1443.66219" assumed_charge="2" index="592"><search_result>
<search_hit hit_rank="1" peptide="YDDLGSQSGTVFR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1443.66302">
<search_score name="expect" value="3.5019e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.593.593.3" start_scan="593" end_scan="593" precursor_neutral_mass="1970.91001" assumed_charge="3" index="593"><search_result>
<search_hit hit_rank="1" peptide="MNMGVHGNHLYTDLVDR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1970.90910">
<search_score name="expect" value="4.0736e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.594.594.2" start_scan="594" end_scan="594" precursor_neutral_mass="1006.45005" assumed_charge="2" index="594"><search_result>
<search_hit hit_rank="1" peptide="ESGHWTYK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1006.45084">
<search_score name="expect" value="6.8359e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.595.595.2" start_scan="595" end_scan="595" precursor_neutral_mass="1273.58627" assumed_charge="2" index="595"><search_result>
<search_hit hit_rank="1" peptide="STEWMQSLHR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1273.58736">
<search_score name="expect" value="7.9010e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.596.596.2" start_scan="596" end_scan="596" precursor_neutral_mass="1197.59851" assumed_charge="2" index="596"><search_result>
<search_hit hit_rank="1" peptide="NHPTMSVVWK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1197.59646">
<search_score name="expect" value="3.5247e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.597.597.2" start_scan="597" end_scan="597" precursor_neutral_mass="1122.46017" assumed_charge="2" index="597"><search_result>
<search_hit hit_rank="1" peptide="YESFDYSGR" protein="sim|S016|SIM16" calc_neutral_pep_mass="1122.46180">
<search_score name="expect" value="2.7116e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.598.598.2" start_scan="598" end_scan="598" precursor_neutral_mass="1947.87537" assumed_charge="2" index="598"><search_result>
<search_hit hit_rank="1" peptide="EFHPYAYEDWHLWR" protein="sim|chance" calc_neutral_pep_mass="1947.86927">
<search_score name="expect" value="8.2223e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.599.599.3" start_scan="599" end_scan="599" precursor_neutral_mass="2121.93367" assumed_charge="3" index="599"><search_result>
<search_hit hit_rank="1" peptide="NADLTSWSHNEQSVYESR" protein="sim|S010|SIM10" calc_neutral_pep_mass="2121.93517">
<search_score name="expect" value="1.0630e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.600.600.3" start_scan="600" end_scan="600" precursor_neutral_mass="2121.93670" assumed_charge="3" index="600"><search_result>
<search_hit hit_rank="1" peptide="NADLTSWSHNEQSVYESR" protein="sim|S010|SIM10" calc_neutral_pep_mass="2121.93517">
<search_score name="expect" value="1.2347e-11"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.601.601.2" start_scan="601" end_scan="601" precursor_neutral_mass="1575.71013" assumed_charge="2" index="601"><search_result>
<search_hit hit_rank="1" peptide="PASNYQEFSSHGPR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1575.70662">
<search_score name="expect" value="1.0380e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.602.602.2" start_scan="602" end_scan="602" precursor_neutral_mass="1800.78785" assumed_charge="2" index="602"><search_result>
<search_hit hit_rank="1" peptide="MWEFGAFGGGTWNWR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1800.78309">
<search_score name="expect" value="1.4489e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.603.603.2" start_scan="603" end_scan="603" precursor_neutral_mass="1116.54859" assumed_charge="2" index="603"><search_result>
<search_hit hit_rank="1" peptide="NHVTFMVNR" protein="sim|S028|SIM28" calc_neutral_pep_mass="1116.54985">
<search_score name="expect" value="5.5371e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.604.604.3" start_scan="604" end_scan="604" precursor_neutral_mass="2121.93307" assumed_charge="3" index="604"><search_result>
<search_hit hit_rank="1" peptide="NADLTSWSHNEQSVYESR" protein="sim|S010|SIM10" calc_neutral_pep_mass="2121.93517">
<search_score name="expect" value="3.3295e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.605.605.2" start_scan="605" end_scan="605" precursor_neutral_mass="1116.54807" assumed_charge="2" index="605"><search_result>
<search_hit hit_rank="1" peptide="NHVTFMVNR" protein="sim|S028|SIM28" calc_neutral_pep_mass="1116.54985">
<search_score name="expect" value="2.4360e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.606.606.2" start_scan="606" end_scan="606" precursor_neutral_mass="1939.87101" assumed_charge="2" index="606"><search_result>
<search_hit hit_rank="1" peptide="PFHDWVTSEEFLDYR" protein="sim|chance" calc_neutral_pep_mass="1939.87408">
<search_score name="expect" value="5.3639e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.607.607.2" start_scan="607" end_scan="607" precursor_neutral_mass="1054.59123" assumed_charge="2" index="607"><search_result>
<search_hit hit_rank="1" peptide="PLWVATNVR" protein="sim|S007|SIM7" calc_neutral_pep_mass="1054.59236">
<search_score name="expect" value="7.9341e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.608.608.2" start_scan="608" end_scan="608" precursor_neutral_mass="2035.88499" assumed_charge="2" index="608"><search_result>
<search_hit hit_rank="1" peptide="YHFAFWENQYDTPYR" protein="sim|S025|SIM25" calc_neutral_pep_mass="2035.88531">
<search_score name="expect" value="8.9578e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.609.609.3" start_scan="609" end_scan="609" precursor_neutral_mass="2007.99010" assumed_charge="3" index="609"><search_result>
<search_hit hit_rank="1" peptide="MTNYLPAEQPVVFSAWR" protein="sim|S021|SIM21" calc_neutral_pep_mass="2007.98767">
<search_score name="expect" value="2.2183e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.610.610.2" start_scan="610" end_scan="610" precursor_neutral_mass="1358.60937" assumed_charge="2" index="610"><search_result>
<search_hit hit_rank="1" peptide="PWWAMSMWHK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1358.60525">
<search_score name="expect" value="1.8496e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.611.611.2" start_scan="611" end_scan="611" precursor_neutral_mass="1668.78507" assumed_charge="2" index="611"><search_result>
<search_hit hit_rank="1" peptide="HNASSLDLNSLDPMR" protein="sim|chance" calc_neutral_pep_mass="1668.78897">
<search_score name="expect" value="3.1575e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.612.612.3" start_scan="612" end_scan="612" precursor_neutral_mass="2007.98992" assumed_charge="3" index="612"><search_result>
<search_hit hit_rank="1" peptide="MTNYLPAEQPVVFSAWR" protein="sim|S021|SIM21" calc_neutral_pep_mass="2007.98767">
<search_score name="expect" value="1.6026e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.613.613.2" start_scan="613" end_scan="613" precursor_neutral_mass="1487.64975" assumed_charge="2" index="613"><search_result>
<search_hit hit_rank="1" peptide="ELPYYEETMEGK" protein="sim|S003|SIM3" calc_neutral_pep_mass="1487.64901">
<search_score name="expect" value="1.0107e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.614.614.2" start_scan="614" end_scan="614" precursor_neutral_mass="1487.64849" assumed_charge="2" index="614"><search_result>
<search_hit hit_rank="1" peptide="ELPYYEETMEGK" protein="sim|S003|SIM3" calc_neutral_pep_mass="1487.64901">
<search_score name="expect" value="8.4123e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.615.615.2" start_scan="615" end_scan="615" precursor_neutral_mass="1184.53051" assumed_charge="2" index="615"><search_result>
<search_hit hit_rank="1" peptide="NFTPDHNGQR" protein="sim|S008|SIM8" calc_neutral_pep_mass="1184.53228">
<search_score name="expect" value="2.3403e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.616.616.2" start_scan="616" end_scan="616" precursor_neutral_mass="1338.65611" assumed_charge="2" index="616"><search_result>
<search_hit hit_rank="1" peptide="SQVLSYPFQDR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1338.65681">
<search_score name="expect" value="4.3576e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.617.617.3" start_scan="617" end_scan="617" precursor_neutral_mass="2091.92746" assumed_charge="3" index="617"><search_result>
<search_hit hit_rank="1" peptide="QDELSENSFYSTEATPFK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2091.92730">
<search_score name="expect" value="2.6107e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.618.618.2" start_scan="618" end_scan="618" precursor_neutral_mass="1406.61869" assumed_charge="2" index="618"><search_result>
<search_hit hit_rank="1" peptide="YFQGDMFVGESK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1406.61765">
<search_score name="expect" value="3.1068e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.619.619.2" start_scan="619" end_scan="619" precursor_neutral_mass="1832.87923" assumed_charge="2" index="619"><search_result>
<search_hit hit_rank="1" peptide="WVMQEPVLQTMNTEK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1832.88009">
<search_score name="expect" value="1.1542e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.620.620.2" start_scan="620" end_scan="620" precursor_neutral_mass="1832.88343" assumed_charge="2" index="620"><search_result>
<search_hit hit_rank="1" peptide="WVMQEPVLQTMNTEK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1832.88009">
<search_score name="expect" value="4.5458e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.621.621.3" start_scan="621" end_scan="621" precursor_neutral_mass="1703.85799" assumed_charge="3" index="621"><search_result>
<search_hit hit_rank="1" peptide="LPPNGHPPFVSAQGMR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1703.85659">
<search_score name="expect" value="1.9145e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.622.622.2" start_scan="622" end_scan="622" precursor_neutral_mass="1406.61731" assumed_charge="2" index="622"><search_result>
<search_hit hit_rank="1" peptide="YFQGDMFVGESK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1406.61765">
<search_score name="expect" value="4.7055e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.623.623.2" start_scan="623" end_scan="623" precursor_neutral_mass="1637.76319" assumed_charge="2" index="623"><search_result>
<search_hit hit_rank="1" peptide="GYGEYMVMWLYVK" protein="sim|chance" calc_neutral_pep_mass="1637.76221">
<search_score name="expect" value="1.1680e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.624.624.2" start_scan="624" end_scan="624" precursor_neutral_mass="1832.87855" assumed_charge="2" index="624"><search_result>
<search_hit hit_rank="1" peptide="WVMQEPVLQTMNTEK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1832.88009">
<search_score name="expect" value="2.2361e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.625.625.2" start_scan="625" end_scan="625" precursor_neutral_mass="1832.87797" assumed_charge="2" index="625"><search_result>
<search_hit hit_rank="1" peptide="WVMQEPVLQTMNTEK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1832.88009">
<search_score name="expect" value="2.9322e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.626.626.2" start_scan="626" end_scan="626" precursor_neutral_mass="1838.99439" assumed_charge="2" index="626"><search_result>
<search_hit hit_rank="1" peptide="WETAPLYLLLHELNK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1838.99307">
<search_score name="expect" value="5.4654e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.627.627.2" start_scan="627" end_scan="627" precursor_neutral_mass="1838.99427" assumed_charge="2" index="627"><search_result>
<search_hit hit_rank="1" peptide="WETAPLYLLLHELNK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1838.99307">
<search_score name="expect" value="6.7579e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.628.628.2" start_scan="628" end_scan="628" precursor_neutral_mass="1304.71171" assumed_charge="2" index="628"><search_result>
<search_hit hit_rank="1" peptide="HLVDEPQNLIK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1304.70885">
<search_score name="expect" value="7.7450e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.629.629.2" start_scan="629" end_scan="629" precursor_neutral_mass="1304.70923" assumed_charge="2" index="629"><search_result>
<search_hit hit_rank="1" peptide="HLVDEPQNLIK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1304.70885">
<search_score name="expect" value="1.3391e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.630.630.2" start_scan="630" end_scan="630" precursor_neutral_mass="1304.70993" assumed_charge="2" index="630"><search_result>
<search_hit hit_rank="1" peptide="HLVDEPQNLIK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1304.70885">
<search_score name="expect" value="6.5223e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.631.631.2" start_scan="631" end_scan="631" precursor_neutral_mass="1675.70821" assumed_charge="2" index="631"><search_result>
<search_hit hit_rank="1" peptide="DYNGQMWQYWGTK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1675.70893">
<search_score name="expect" value="4.9892e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.632.632.2" start_scan="632" end_scan="632" precursor_neutral_mass="1765.79525" assumed_charge="2" index="632"><search_result>
<search_hit hit_rank="1" peptide="GLAYWMASYDFWTR" protein="sim|S022|SIM22" calc_neutral_pep_mass="1765.79226">
<search_score name="expect" value="3.4792e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.633.633.2" start_scan="633" end_scan="633" precursor_neutral_mass="1808.87117" assumed_charge="2" index="633"><search_result>
<search_hit hit_rank="1" peptide="QAMFTSSPWHVYLSR" protein="sim|S012|SIM12" calc_neutral_pep_mass="1808.86682">
<search_score name="expect" value="2.5943e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.634.634.2" start_scan="634" end_scan="634" precursor_neutral_mass="1675.71397" assumed_charge="2" index="634"><search_result>
<search_hit hit_rank="1" peptide="DYNGQMWQYWGTK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1675.70893">
<search_score name="expect" value="1.4529e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.635.635.2" start_scan="635" end_scan="635" precursor_neutral_mass="1675.70483" assumed_charge="2" index="635"><search_result>
<search_hit hit_rank="1" peptide="DYNGQMWQYWGTK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1675.70893">
<search_score name="expect" value="2.8792e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.636.636.2" start_scan="636" end_scan="636" precursor_neutral_mass="1303.58871" assumed_charge="2" index="636"><search_result>
<search_hit hit_rank="1" peptide="PHMPEHWNTR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1303.58802">
<search_score name="expect" value="8.7611e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.637.637.2" start_scan="637" end_scan="637" precursor_neutral_mass="1808.86997" assumed_charge="2" index="637"><search_result>
<search_hit hit_rank="1" peptide="QAMFTSSPWHVYLSR" protein="sim|S012|SIM12" calc_neutral_pep_mass="1808.86682">
<search_score name="expect" value="1.5518e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.638.638.2" start_scan="638" end_scan="638" precursor_neutral_mass="1524.70955" assumed_charge="2" index="638"><search_result>
<search_hit hit_rank="1" peptide="VFANYMYLFDSR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1524.70714">
<search_score name="expect" value="3.5662e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.639.639.2" start_scan="639" end_scan="639" precursor_neutral_mass="1675.70587" assumed_charge="2" index="639"><search_result>
<search_hit hit_rank="1" peptide="DYNGQMWQYWGTK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1675.70893">
<search_score name="expect" value="1.7316e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.640.640.2" start_scan="640" end_scan="640" precursor_neutral_mass="1675.70829" assumed_charge="2" index="640"><search_result>
<search_hit hit_rank="1" peptide="DYNGQMWQYWGTK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1675.70893">
<search_score name="expect" value="1.4484e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.641.641.2" start_scan="641" end_scan="641" precursor_neutral_mass="1524.70425" assumed_charge="2" index="641"><search_result>
<search_hit hit_rank="1" peptide="VFANYMYLFDSR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1524.70714">
<search_score name="expect" value="1.0023e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.642.642.3" start_scan="642" end_scan="642" precursor_neutral_mass="1900.82131" assumed_charge="3" index="642"><search_result>
<search_hit hit_rank="1" peptide="DADFNMAQSDDLMTLSK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1900.81828">
<search_score name="expect" value="2.8422e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.643.643.2" start_scan="643" end_scan="643" precursor_neutral_mass="1675.71025" assumed_charge="2" index="643"><search_result>
<search_hit hit_rank="1" peptide="DYNGQMWQYWGTK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1675.70893">
<search_score name="expect" value="1.1857e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.644.644.3" start_scan="644" end_scan="644" precursor_neutral_mass="1900.82029" assumed_charge="3" index="644"><search_result>
<search_hit hit_rank="1" peptide="DADFNMAQSDDLMTLSK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1900.81828">
<search_score name="expect" value="1.5739e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.645.645.3" start_scan="645" end_scan="645" precursor_neutral_mass="1900.81705" assumed_charge="3" index="645"><search_result>
<search_hit hit_rank="1" peptide="DADFNMAQSDDLMTLSK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1900.81828">
<search_score name="expect" value="1.3617e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.646.646.2" start_scan="646" end_scan="646" precursor_neutral_mass="1420.64019" assumed_charge="2" index="646"><search_result>
<search_hit hit_rank="1" peptide="EQTAMYGTHVER" protein="sim|S019|SIM19" calc_neutral_pep_mass="1420.64051">
<search_score name="expect" value="4.3927e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.647.647.2" start_scan="647" end_scan="647" precursor_neutral_mass="915.51829" assumed_charge="2" index="647"><search_result>
<search_hit hit_rank="1" peptide="AVALTWQK" protein="sim|S015|SIM15" calc_neutral_pep_mass="915.51780">
<search_score name="expect" value="6.6396e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.648.648.2" start_scan="648" end_scan="648" precursor_neutral_mass="1420.64153" assumed_charge="2" index="648"><search_result>
<search_hit hit_rank="1" peptide="EQTAMYGTHVER" protein="sim|S019|SIM19" calc_neutral_pep_mass="1420.64051">
<search_score name="expect" value="5.1599e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.649.649.3" start_scan="649" end_scan="649" precursor_neutral_mass="1932.87985" assumed_charge="3" index="649"><search_result>
<search_hit hit_rank="1" peptide="HSNQEAVMDPPTFFSAR" protein="sim|S008|SIM8" calc_neutral_pep_mass="1932.87885">
<search_score name="expect" value="2.2659e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.650.650.3" start_scan="650" end_scan="650" precursor_neutral_mass="1932.87241" assumed_charge="3" index="650"><search_result>
<search_hit hit_rank="1" peptide="HSNQEAVMDPPTFFSAR" protein="sim|S008|SIM8" calc_neutral_pep_mass="1932.87885">
<search_score name="expect" value="1.9652e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.651.651.3" start_scan="651" end_scan="651" precursor_neutral_mass="1754.80012" assumed_charge="3" index="651"><search_result>
<search_hit hit_rank="1" peptide="AMHTSQAGHANSAHAHK" protein="sim|S007|SIM7" calc_neutral_pep_mass="1754.80193">
<search_score name="expect" value="8.2200e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.654.654.3" start_scan="654" end_scan="654" precursor_neutral_mass="2183.93734" assumed_charge="3" index="654"><search_result>
<search_hit hit_rank="1" peptide="TAQPDVWTWWYSDNMER" protein="sim|S020|SIM20" calc_neutral_pep_mass="2183.93709">
<search_score name="expect" value="8.9514e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.655.655.3" start_scan="655" end_scan="655" precursor_neutral_mass="2065.92097" assumed_charge="3" index="655"><search_result>
<search_hit hit_rank="1" peptide="LSHMTNAWNEPQHMNTR" protein="sim|S016|SIM16" calc_neutral_pep_mass="2065.92106">
<search_score name="expect" value="3.8174e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.656.656.3" start_scan="656" end_scan="656" precursor_neutral_mass="1970.88748" assumed_charge="3" index="656"><search_result>
<search_hit hit_rank="1" peptide="NLAGFMPTMMEQATHHR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1970.89134">
<search_score name="expect" value="3.4033e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.657.657.3" start_scan="657" end_scan="657" precursor_neutral_mass="1985.82475" assumed_charge="3" index="657"><search_result>
<search_hit hit_rank="1" peptide="NTFTSAGQDDQQTSDESR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1985.81987">
<search_score name="expect" value="8.1207e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.658.658.2" start_scan="658" end_scan="658" precursor_neutral_mass="1636.73439" assumed_charge="2" index="658"><search_result>
<search_hit hit_rank="1" peptide="VSTMQYGFSFEWR" protein="sim|S005|SIM5" calc_neutral_pep_mass="1636.73441">
<search_score name="expect" value="7.2645e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.659.659.2" start_scan="659" end_scan="659" precursor_neutral_mass="1818.82125" assumed_charge="2" index="659"><search_result>
<search_hit hit_rank="1" peptide="FQWEGQQAWFSFMK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1818.81881">
<search_score name="expect" value="1.0754e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.660.660.2" start_scan="660" end_scan="660" precursor_neutral_mass="1469.70941" assumed_charge="2" index="660"><search_result>
<search_hit hit_rank="1" peptide="PAFMYQVPQSFR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1469.71256">
<search_score name="expect" value="5.3461e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.661.661.2" start_scan="661" end_scan="661" precursor_neutral_mass="1818.82065" assumed_charge="2" index="661"><search_result>
<search_hit hit_rank="1" peptide="FQWEGQQAWFSFMK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1818.81881">
<search_score name="expect" value="2.9121e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run1.662.662.3" start_scan="662" end_scan="662" precursor_neutral_mass="1963.84336" assumed_charge="3" index="662"><search_result>
<search_hit hit_rank="1" peptide="YTGGEYLMNGPWYEER" protein="DECOY_sim|chance" calc_neutral_pep_mass="1963.84106">
<search_score name="expect" value="2.1899e-03"/>
</search_hit></search_result></spectrum_query>
</msms_run_summary></msms_pipeline_analysis>
