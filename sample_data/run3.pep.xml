<?xml version="1.0" encoding="UTF-8"?>
<!-- Simulated identifications. -->
<msms_pipeline_analysis xmlns="http://regis-web.systemsbiology.net/pepXML">
<msms_run_summary base_name="run3" raw_data=".mzML">
<search_summary base_name="run3" search_engine="simulation"/>
<spectrum_query spectrum="run3.2.2.2" start_scan="2" end_scan="2" precursor_neutral_mass="1203.50639" assumed_charge="2" index="2"><search_result>
<search_hit hit_rank="1" peptide="HGMNVFDNDR" protein="sim|S017|SIM17" calc_neutral_pep_mass="1203.50910">
<search_score name="expect" value="1.7552e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.3.3.2" start_scan="3" end_scan="3" precursor_neutral_mass="1291.58525" assumed_charge="2" index="3"><search_result>
<search_hit hit_rank="1" peptide="EYPTPTWDQR" protein="sim|S010|SIM10" calc_neutral_pep_mass="1291.58332">
<search_score name="expect" value="1.6332e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.4.4.2" start_scan="4" end_scan="4" precursor_neutral_mass="921.47963" assumed_charge="2" index="4"><search_result>
<search_hit hit_rank="1" peptide="AEFVEVTK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="921.48075">
<search_score name="expect" value="4.3922e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.5.5.2" start_scan="5" end_scan="5" precursor_neutral_mass="2106.92039" assumed_charge="2" index="5"><search_result>
<search_hit hit_rank="1" peptide="WVVWEHDHQYYMMQR" protein="sim|S017|SIM17" calc_neutral_pep_mass="2106.91927">
<search_score name="expect" value="3.4491e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.6.6.2" start_scan="6" end_scan="6" precursor_neutral_mass="921.47755" assumed_charge="2" index="6"><search_result>
<search_hit hit_rank="1" peptide="AEFVEVTK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="921.48075">
<search_score name="expect" value="2.0257e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.7.7.2" start_scan="7" end_scan="7" precursor_neutral_mass="977.45567" assumed_charge="2" index="7"><search_result>
<search_hit hit_rank="1" peptide="PDQSQTFR" protein="sim|S018|SIM18" calc_neutral_pep_mass="977.45666">
<search_score name="expect" value="2.2414e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.8.8.2" start_scan="8" end_scan="8" precursor_neutral_mass="921.47897" assumed_charge="2" index="8"><search_result>
<search_hit hit_rank="1" peptide="AEFVEVTK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="921.48075">
<search_score name="expect" value="5.2215e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.10.10.2" start_scan="10" end_scan="10" precursor_neutral_mass="2106.91829" assumed_charge="2" index="10"><search_result>
<search_hit hit_rank="1" peptide="WVVWEHDHQYYMMQR" protein="sim|S017|SIM17" calc_neutral_pep_mass="2106.91927">
<search_score name="expect" value="2.8232e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.11.11.2" start_scan="11" end_scan="11" precursor_neutral_mass="977.45665" assumed_charge="2" index="11"><search_result>
<search_hit hit_rank="1" peptide="PDQSQTFR" protein="sim|S018|SIM18" calc_neutral_pep_mass="977.45666">
<search_score name="expect" value="1.3341e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.12.12.2" start_scan="12" end_scan="12" precursor_neutral_mass="977.45569" assumed_charge="2" index="12"><search_result>
<search_hit hit_rank="1" peptide="PDQSQTFR" protein="sim|S018|SIM18" calc_neutral_pep_mass="977.45666">
<search_score name="expect" value="8.5856e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.13.13.3" start_scan="13" end_scan="13" precursor_neutral_mass="1934.83837" assumed_charge="3" index="13"><search_result>
<search_hit hit_rank="1" peptide="NPNQSDSPGETGEHPQNK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1934.83546">
<search_score name="expect" value="2.0496e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.14.14.2" start_scan="14" end_scan="14" precursor_neutral_mass="1600.71887" assumed_charge="2" index="14"><search_result>
<search_hit hit_rank="1" peptide="ENLYLESYYHDR" protein="sim|S018|SIM18" calc_neutral_pep_mass="1600.71579">
<search_score name="expect" value="3.2589e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.15.15.2" start_scan="15" end_scan="15" precursor_neutral_mass="921.47971" assumed_charge="2" index="15"><search_result>
<search_hit hit_rank="1" peptide="AEFVEVTK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="921.48075">
<search_score name="expect" value="1.7207e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.16.16.2" start_scan="16" end_scan="16" precursor_neutral_mass="921.47829" assumed_charge="2" index="16"><search_result>
<search_hit hit_rank="1" peptide="AEFVEVTK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="921.48075">
<search_score name="expect" value="2.9292e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.17.17.2" start_scan="17" end_scan="17" precursor_neutral_mass="1600.71895" assumed_charge="2" index="17"><search_result>
<search_hit hit_rank="1" peptide="ENLYLESYYHDR" protein="sim|S018|SIM18" calc_neutral_pep_mass="1600.71579">
<search_score name="expect" value="1.9973e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.18.18.2" start_scan="18" end_scan="18" precursor_neutral_mass="1250.59523" assumed_charge="2" index="18"><search_result>
<search_hit hit_rank="1" peptide="DNSFVQDLWK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1250.59315">
<search_score name="expect" value="8.3056e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.19.19.3" start_scan="19" end_scan="19" precursor_neutral_mass="2251.95079" assumed_charge="3" index="19"><search_result>
<search_hit hit_rank="1" peptide="VSPYWANYYTQMDDWEGK" protein="sim|chance" calc_neutral_pep_mass="2251.95207">
<search_score name="expect" value="4.8750e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.20.20.3" start_scan="20" end_scan="20" precursor_neutral_mass="1893.92401" assumed_charge="3" index="20"><search_result>
<search_hit hit_rank="1" peptide="YTFGPVTEVELNWSPR" protein="sim|chance" calc_neutral_pep_mass="1893.92611">
<search_score name="expect" value="2.9051e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.21.21.2" start_scan="21" end_scan="21" precursor_neutral_mass="1010.45035" assumed_charge="2" index="21"><search_result>
<search_hit hit_rank="1" peptide="APWSMEYK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1010.45315">
<search_score name="expect" value="1.9131e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.22.22.3" start_scan="22" end_scan="22" precursor_neutral_mass="2219.07691" assumed_charge="3" index="22"><search_result>
<search_hit hit_rank="1" peptide="WWDMHPFHATEVPNVVVR" protein="sim|S023|SIM23" calc_neutral_pep_mass="2219.07346">
<search_score name="expect" value="5.7250e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.23.23.2" start_scan="23" end_scan="23" precursor_neutral_mass="1031.52161" assumed_charge="2" index="23"><search_result>
<search_hit hit_rank="1" peptide="LVWEAAGMR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1031.52224">
<search_score name="expect" value="1.6012e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.24.24.2" start_scan="24" end_scan="24" precursor_neutral_mass="1440.68765" assumed_charge="2" index="24"><search_result>
<search_hit hit_rank="1" peptide="MLYHVGMNTTFK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1440.68938">
<search_score name="expect" value="6.6088e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.25.25.3" start_scan="25" end_scan="25" precursor_neutral_mass="2219.07664" assumed_charge="3" index="25"><search_result>
<search_hit hit_rank="1" peptide="WWDMHPFHATEVPNVVVR" protein="sim|S023|SIM23" calc_neutral_pep_mass="2219.07346">
<search_score name="expect" value="8.8816e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.26.26.2" start_scan="26" end_scan="26" precursor_neutral_mass="1031.52157" assumed_charge="2" index="26"><search_result>
<search_hit hit_rank="1" peptide="LVWEAAGMR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1031.52224">
<search_score name="expect" value="6.3778e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.27.27.3" start_scan="27" end_scan="27" precursor_neutral_mass="2219.07628" assumed_charge="3" index="27"><search_result>
<search_hit hit_rank="1" peptide="WWDMHPFHATEVPNVVVR" protein="sim|S023|SIM23" calc_neutral_pep_mass="2219.07346">
<search_score name="expect" value="3.6414e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.28.28.2" start_scan="28" end_scan="28" precursor_neutral_mass="1031.52317" assumed_charge="2" index="28"><search_result>
<search_hit hit_rank="1" peptide="LVWEAAGMR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1031.52224">
<search_score name="expect" value="4.5255e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.29.29.3" start_scan="29" end_scan="29" precursor_neutral_mass="2219.07280" assumed_charge="3" index="29"><search_result>
<search_hit hit_rank="1" peptide="WWDMHPFHATEVPNVVVR" protein="sim|S023|SIM23" calc_neutral_pep_mass="2219.07346">
<search_score name="expect" value="1.3411e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.30.30.2" start_scan="30" end_scan="30" precursor_neutral_mass="1247.60299" assumed_charge="2" index="30"><search_result>
<search_hit hit_rank="1" peptide="SYPVNTLDDPK" protein="sim|S015|SIM15" calc_neutral_pep_mass="1247.60338">
<search_score name="expect" value="3.8228e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.31.31.3" start_scan="31" end_scan="31" precursor_neutral_mass="1879.91506" assumed_charge="3" index="31"><search_result>
<search_hit hit_rank="1" peptide="RPCFSALTPDETYVPK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1879.91383">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="3.0136e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.32.32.3" start_scan="32" end_scan="32" precursor_neutral_mass="1879.91524" assumed_charge="3" index="32"><search_result>
<search_hit hit_rank="1" peptide="RPCFSALTPDETYVPK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1879.91383">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="1.1371e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.33.33.3" start_scan="33" end_scan="33" precursor_neutral_mass="1879.91299" assumed_charge="3" index="33"><search_result>
<search_hit hit_rank="1" peptide="RPCFSALTPDETYVPK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1879.91383">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="1.8063e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.34.34.3" start_scan="34" end_scan="34" precursor_neutral_mass="1879.91374" assumed_charge="3" index="34"><search_result>
<search_hit hit_rank="1" peptide="RPCFSALTPDETYVPK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1879.91383">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="4.2644e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.35.35.2" start_scan="35" end_scan="35" precursor_neutral_mass="1247.60361" assumed_charge="2" index="35"><search_result>
<search_hit hit_rank="1" peptide="SYPVNTLDDPK" protein="sim|S015|SIM15" calc_neutral_pep_mass="1247.60338">
<search_score name="expect" value="1.4394e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.36.36.2" start_scan="36" end_scan="36" precursor_neutral_mass="1523.69365" assumed_charge="2" index="36"><search_result>
<search_hit hit_rank="1" peptide="WFADGNQFPTWR" protein="sim|S005|SIM5" calc_neutral_pep_mass="1523.69460">
<search_score name="expect" value="1.3319e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.37.37.2" start_scan="37" end_scan="37" precursor_neutral_mass="1607.69059" assumed_charge="2" index="37"><search_result>
<search_hit hit_rank="1" peptide="MAVSDDATPDSTWGR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1607.68859">
<search_score name="expect" value="1.8397e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.38.38.3" start_scan="38" end_scan="38" precursor_neutral_mass="1815.88693" assumed_charge="3" index="38"><search_result>
<search_hit hit_rank="1" peptide="NHATTTWSFTQNPALK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1815.89040">
<search_score name="expect" value="8.2124e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.39.39.2" start_scan="39" end_scan="39" precursor_neutral_mass="1773.83109" assumed_charge="2" index="39"><search_result>
<search_hit hit_rank="1" peptide="FQDQNTGVSYVTPYR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1773.83221">
<search_score name="expect" value="9.8303e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.40.40.3" start_scan="40" end_scan="40" precursor_neutral_mass="1815.89050" assumed_charge="3" index="40"><search_result>
<search_hit hit_rank="1" peptide="NHATTTWSFTQNPALK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1815.89040">
<search_score name="expect" value="1.7311e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.41.41.2" start_scan="41" end_scan="41" precursor_neutral_mass="1183.57035" assumed_charge="2" index="41"><search_result>
<search_hit hit_rank="1" peptide="EQNPWQNLR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1183.57342">
<search_score name="expect" value="6.9606e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.42.42.3" start_scan="42" end_scan="42" precursor_neutral_mass="2125.98514" assumed_charge="3" index="42"><search_result>
<search_hit hit_rank="1" peptide="EFVDEMALSSMPMHLVYK" protein="sim|chance" calc_neutral_pep_mass="2125.98866">
<search_score name="expect" value="6.7914e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.43.43.3" start_scan="43" end_scan="43" precursor_neutral_mass="2048.95132" assumed_charge="3" index="43"><search_result>
<search_hit hit_rank="1" peptide="HQWGNPQLALSDSNPEEK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2048.95518">
<search_score name="expect" value="2.0944e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.44.44.2" start_scan="44" end_scan="44" precursor_neutral_mass="1349.62957" assumed_charge="2" index="44"><search_result>
<search_hit hit_rank="1" peptide="YNEQNLMDVPK" protein="sim|S007|SIM7" calc_neutral_pep_mass="1349.62855">
<search_score name="expect" value="3.4999e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.45.45.2" start_scan="45" end_scan="45" precursor_neutral_mass="1858.89991" assumed_charge="2" index="45"><search_result>
<search_hit hit_rank="1" peptide="TPHMPFYQFAWGHLK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1858.89773">
<search_score name="expect" value="2.0620e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.46.46.2" start_scan="46" end_scan="46" precursor_neutral_mass="1349.62729" assumed_charge="2" index="46"><search_result>
<search_hit hit_rank="1" peptide="YNEQNLMDVPK" protein="sim|S007|SIM7" calc_neutral_pep_mass="1349.62855">
<search_score name="expect" value="5.3031e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.47.47.2" start_scan="47" end_scan="47" precursor_neutral_mass="1501.60969" assumed_charge="2" index="47"><search_result>
<search_hit hit_rank="1" peptide="EYEATLEECCAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1501.60650">
<modification_info><mod_aminoacid_mass position="9" mass="160.03065"/><mod_aminoacid_mass position="10" mass="160.03065"/></modification_info>
<search_score name="expect" value="2.2751e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.48.48.2" start_scan="48" end_scan="48" precursor_neutral_mass="1863.83633" assumed_charge="2" index="48"><search_result>
<search_hit hit_rank="1" peptide="WHPAAWFFTGWDDTK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1863.83690">
<search_score name="expect" value="1.5182e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.49.49.2" start_scan="49" end_scan="49" precursor_neutral_mass="1501.60381" assumed_charge="2" index="49"><search_result>
<search_hit hit_rank="1" peptide="EYEATLEECCAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1501.60650">
<modification_info><mod_aminoacid_mass position="9" mass="160.03065"/><mod_aminoacid_mass position="10" mass="160.03065"/></modification_info>
<search_score name="expect" value="3.8408e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.50.50.2" start_scan="50" end_scan="50" precursor_neutral_mass="1863.84181" assumed_charge="2" index="50"><search_result>
<search_hit hit_rank="1" peptide="WHPAAWFFTGWDDTK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1863.83690">
<search_score name="expect" value="3.3550e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.51.51.3" start_scan="51" end_scan="51" precursor_neutral_mass="1856.81566" assumed_charge="3" index="51"><search_result>
<search_hit hit_rank="1" peptide="GQNEDPHLNNSTSTSEK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1856.81366">
<search_score name="expect" value="5.7976e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.52.52.2" start_scan="52" end_scan="52" precursor_neutral_mass="1501.60667" assumed_charge="2" index="52"><search_result>
<search_hit hit_rank="1" peptide="EYEATLEECCAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1501.60650">
<modification_info><mod_aminoacid_mass position="9" mass="160.03065"/><mod_aminoacid_mass position="10" mass="160.03065"/></modification_info>
<search_score name="expect" value="2.8649e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.53.53.2" start_scan="53" end_scan="53" precursor_neutral_mass="1501.60835" assumed_charge="2" index="53"><search_result>
<search_hit hit_rank="1" peptide="EYEATLEECCAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1501.60650">
<modification_info><mod_aminoacid_mass position="9" mass="160.03065"/><mod_aminoacid_mass position="10" mass="160.03065"/></modification_info>
<search_score name="expect" value="4.2290e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.54.54.2" start_scan="54" end_scan="54" precursor_neutral_mass="1501.60785" assumed_charge="2" index="54"><search_result>
<search_hit hit_rank="1" peptide="EYEATLEECCAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1501.60650">
<modification_info><mod_aminoacid_mass position="9" mass="160.03065"/><mod_aminoacid_mass position="10" mass="160.03065"/></modification_info>
<search_score name="expect" value="4.2056e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.55.55.2" start_scan="55" end_scan="55" precursor_neutral_mass="1192.57855" assumed_charge="2" index="55"><search_result>
<search_hit hit_rank="1" peptide="QYWFVHTGR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1192.57778">
<search_score name="expect" value="1.1337e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.56.56.2" start_scan="56" end_scan="56" precursor_neutral_mass="1480.67035" assumed_charge="2" index="56"><search_result>
<search_hit hit_rank="1" peptide="QGSDYTVWQNQR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1480.66950">
<search_score name="expect" value="2.2400e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.57.57.2" start_scan="57" end_scan="57" precursor_neutral_mass="1537.77041" assumed_charge="2" index="57"><search_result>
<search_hit hit_rank="1" peptide="ALVTMHAYQSVYR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1537.77113">
<search_score name="expect" value="8.3932e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.58.58.2" start_scan="58" end_scan="58" precursor_neutral_mass="1741.79623" assumed_charge="2" index="58"><search_result>
<search_hit hit_rank="1" peptide="FSHQPEWGPGVSMQR" protein="sim|S012|SIM12" calc_neutral_pep_mass="1741.79947">
<search_score name="expect" value="4.5892e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.59.59.2" start_scan="59" end_scan="59" precursor_neutral_mass="1230.59153" assumed_charge="2" index="59"><search_result>
<search_hit hit_rank="1" peptide="EPQAHHAWQK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1230.58940">
<search_score name="expect" value="1.2009e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.60.60.2" start_scan="60" end_scan="60" precursor_neutral_mass="1928.84921" assumed_charge="2" index="60"><search_result>
<search_hit hit_rank="1" peptide="QYSLWFNYHNPDMSK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1928.85157">
<search_score name="expect" value="1.6159e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.62.62.2" start_scan="62" end_scan="62" precursor_neutral_mass="1583.70441" assumed_charge="2" index="62"><search_result>
<search_hit hit_rank="1" peptide="EQMLQSMFTNAER" protein="DECOY_sim|chance" calc_neutral_pep_mass="1583.70721">
<search_score name="expect" value="2.1496e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.63.63.2" start_scan="63" end_scan="63" precursor_neutral_mass="1928.85211" assumed_charge="2" index="63"><search_result>
<search_hit hit_rank="1" peptide="QYSLWFNYHNPDMSK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1928.85157">
<search_score name="expect" value="3.8132e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.64.64.2" start_scan="64" end_scan="64" precursor_neutral_mass="1230.58819" assumed_charge="2" index="64"><search_result>
<search_hit hit_rank="1" peptide="EPQAHHAWQK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1230.58940">
<search_score name="expect" value="8.9501e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.65.65.2" start_scan="65" end_scan="65" precursor_neutral_mass="1230.58797" assumed_charge="2" index="65"><search_result>
<search_hit hit_rank="1" peptide="EPQAHHAWQK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1230.58940">
<search_score name="expect" value="2.8980e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.66.66.2" start_scan="66" end_scan="66" precursor_neutral_mass="1230.58805" assumed_charge="2" index="66"><search_result>
<search_hit hit_rank="1" peptide="EPQAHHAWQK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1230.58940">
<search_score name="expect" value="7.2308e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.67.67.2" start_scan="67" end_scan="67" precursor_neutral_mass="1528.78519" assumed_charge="2" index="67"><search_result>
<search_hit hit_rank="1" peptide="PSMLFFAQPHNLK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1528.78606">
<search_score name="expect" value="1.5902e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.68.68.2" start_scan="68" end_scan="68" precursor_neutral_mass="1528.78561" assumed_charge="2" index="68"><search_result>
<search_hit hit_rank="1" peptide="PSMLFFAQPHNLK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1528.78606">
<search_score name="expect" value="6.2778e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.69.69.3" start_scan="69" end_scan="69" precursor_neutral_mass="1991.89732" assumed_charge="3" index="69"><search_result>
<search_hit hit_rank="1" peptide="EEAMWSNLWGTHFQTR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1991.89483">
<search_score name="expect" value="7.6198e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.70.70.3" start_scan="70" end_scan="70" precursor_neutral_mass="1930.85428" assumed_charge="3" index="70"><search_result>
<search_hit hit_rank="1" peptide="FFTGNWVEDTSLGDMGR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1930.85196">
<search_score name="expect" value="6.5659e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.71.71.2" start_scan="71" end_scan="71" precursor_neutral_mass="1004.46177" assumed_charge="2" index="71"><search_result>
<search_hit hit_rank="1" peptide="QMHVTMMK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1004.46056">
<search_score name="expect" value="4.9139e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.73.73.2" start_scan="73" end_scan="73" precursor_neutral_mass="1004.46019" assumed_charge="2" index="73"><search_result>
<search_hit hit_rank="1" peptide="QMHVTMMK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1004.46056">
<search_score name="expect" value="3.2879e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.74.74.2" start_scan="74" end_scan="74" precursor_neutral_mass="1004.45947" assumed_charge="2" index="74"><search_result>
<search_hit hit_rank="1" peptide="QMHVTMMK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1004.46056">
<search_score name="expect" value="1.2039e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.75.75.3" start_scan="75" end_scan="75" precursor_neutral_mass="2398.97425" assumed_charge="3" index="75"><search_result>
<search_hit hit_rank="1" peptide="MMFWWMWFNFYDTSDHR" protein="sim|S013|SIM13" calc_neutral_pep_mass="2398.97507">
<search_score name="expect" value="1.2276e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.76.76.2" start_scan="76" end_scan="76" precursor_neutral_mass="1314.63803" assumed_charge="2" index="76"><search_result>
<search_hit hit_rank="1" peptide="EVQAPQTMFHK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1314.63906">
<search_score name="expect" value="1.0471e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.77.77.2" start_scan="77" end_scan="77" precursor_neutral_mass="1314.63891" assumed_charge="2" index="77"><search_result>
<search_hit hit_rank="1" peptide="EVQAPQTMFHK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1314.63906">
<search_score name="expect" value="4.1700e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.78.78.2" start_scan="78" end_scan="78" precursor_neutral_mass="977.49371" assumed_charge="2" index="78"><search_result>
<search_hit hit_rank="1" peptide="VTNFNDLR" protein="sim|S012|SIM12" calc_neutral_pep_mass="977.49304">
<search_score name="expect" value="1.1007e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.80.80.2" start_scan="80" end_scan="80" precursor_neutral_mass="1013.61247" assumed_charge="2" index="80"><search_result>
<search_hit hit_rank="1" peptide="QTALVELLK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1013.61210">
<search_score name="expect" value="7.9700e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.81.81.3" start_scan="81" end_scan="81" precursor_neutral_mass="1729.92550" assumed_charge="3" index="81"><search_result>
<search_hit hit_rank="1" peptide="VLVDDSVFAAQPTLQK" protein="sim|S020|SIM20" calc_neutral_pep_mass="1729.92505">
<search_score name="expect" value="1.3629e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.82.82.3" start_scan="82" end_scan="82" precursor_neutral_mass="1729.92637" assumed_charge="3" index="82"><search_result>
<search_hit hit_rank="1" peptide="VLVDDSVFAAQPTLQK" protein="sim|S020|SIM20" calc_neutral_pep_mass="1729.92505">
<search_score name="expect" value="1.1362e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.83.83.3" start_scan="83" end_scan="83" precursor_neutral_mass="2398.97467" assumed_charge="3" index="83"><search_result>
<search_hit hit_rank="1" peptide="MMFWWMWFNFYDTSDHR" protein="sim|S013|SIM13" calc_neutral_pep_mass="2398.97507">
<search_score name="expect" value="1.1547e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.84.84.2" start_scan="84" end_scan="84" precursor_neutral_mass="1013.61321" assumed_charge="2" index="84"><search_result>
<search_hit hit_rank="1" peptide="QTALVELLK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1013.61210">
<search_score name="expect" value="7.2510e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.85.85.2" start_scan="85" end_scan="85" precursor_neutral_mass="1690.83125" assumed_charge="2" index="85"><search_result>
<search_hit hit_rank="1" peptide="HTVFMHLQFATTMK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1690.83235">
<search_score name="expect" value="6.7441e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.86.86.2" start_scan="86" end_scan="86" precursor_neutral_mass="1013.61263" assumed_charge="2" index="86"><search_result>
<search_hit hit_rank="1" peptide="QTALVELLK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1013.61210">
<search_score name="expect" value="1.0235e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.87.87.2" start_scan="87" end_scan="87" precursor_neutral_mass="1013.61167" assumed_charge="2" index="87"><search_result>
<search_hit hit_rank="1" peptide="QTALVELLK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1013.61210">
<search_score name="expect" value="8.2101e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.88.88.2" start_scan="88" end_scan="88" precursor_neutral_mass="1013.61069" assumed_charge="2" index="88"><search_result>
<search_hit hit_rank="1" peptide="QTALVELLK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1013.61210">
<search_score name="expect" value="9.3863e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.89.89.2" start_scan="89" end_scan="89" precursor_neutral_mass="1265.59319" assumed_charge="2" index="89"><search_result>
<search_hit hit_rank="1" peptide="EESVFNWEVK" protein="sim|chance" calc_neutral_pep_mass="1265.59282">
<search_score name="expect" value="9.5035e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.90.90.3" start_scan="90" end_scan="90" precursor_neutral_mass="2151.96451" assumed_charge="3" index="90"><search_result>
<search_hit hit_rank="1" peptide="TTDHVYYQPYHHSDYVK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2151.96502">
<search_score name="expect" value="7.7822e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.92.92.2" start_scan="92" end_scan="92" precursor_neutral_mass="1713.85501" assumed_charge="2" index="92"><search_result>
<search_hit hit_rank="1" peptide="LSLSPYMGHPAWLDK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1713.85486">
<search_score name="expect" value="2.5858e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.93.93.3" start_scan="93" end_scan="93" precursor_neutral_mass="2183.94709" assumed_charge="3" index="93"><search_result>
<search_hit hit_rank="1" peptide="WYMDPMQNGMFPPDTNLK" protein="sim|S010|SIM10" calc_neutral_pep_mass="2183.94785">
<search_score name="expect" value="8.2205e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.94.94.2" start_scan="94" end_scan="94" precursor_neutral_mass="1001.57269" assumed_charge="2" index="94"><search_result>
<search_hit hit_rank="1" peptide="LVVSTQTALA" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1001.57571">
<search_score name="expect" value="1.8376e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.95.95.2" start_scan="95" end_scan="95" precursor_neutral_mass="1001.57461" assumed_charge="2" index="95"><search_result>
<search_hit hit_rank="1" peptide="LVVSTQTALA" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1001.57571">
<search_score name="expect" value="1.1849e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.96.96.3" start_scan="96" end_scan="96" precursor_neutral_mass="2183.94655" assumed_charge="3" index="96"><search_result>
<search_hit hit_rank="1" peptide="WYMDPMQNGMFPPDTNLK" protein="sim|S010|SIM10" calc_neutral_pep_mass="2183.94785">
<search_score name="expect" value="1.1431e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.97.97.2" start_scan="97" end_scan="97" precursor_neutral_mass="1001.57673" assumed_charge="2" index="97"><search_result>
<search_hit hit_rank="1" peptide="LVVSTQTALA" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1001.57571">
<search_score name="expect" value="2.5754e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.98.98.3" start_scan="98" end_scan="98" precursor_neutral_mass="2183.95030" assumed_charge="3" index="98"><search_result>
<search_hit hit_rank="1" peptide="WYMDPMQNGMFPPDTNLK" protein="sim|S010|SIM10" calc_neutral_pep_mass="2183.94785">
<search_score name="expect" value="1.9235e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.99.99.2" start_scan="99" end_scan="99" precursor_neutral_mass="1302.58737" assumed_charge="2" index="99"><search_result>
<search_hit hit_rank="1" peptide="WTATVNEDPDR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1302.58404">
<search_score name="expect" value="2.7415e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.101.101.3" start_scan="101" end_scan="101" precursor_neutral_mass="2158.90231" assumed_charge="3" index="101"><search_result>
<search_hit hit_rank="1" peptide="HFTHHNYTWDNGGEASMR" protein="sim|S021|SIM21" calc_neutral_pep_mass="2158.90277">
<search_score name="expect" value="1.7357e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.102.102.2" start_scan="102" end_scan="102" precursor_neutral_mass="1101.49161" assumed_charge="2" index="102"><search_result>
<search_hit hit_rank="1" peptide="EPLDGGESNGK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1101.49383">
<search_score name="expect" value="5.4291e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.103.103.3" start_scan="103" end_scan="103" precursor_neutral_mass="2158.90135" assumed_charge="3" index="103"><search_result>
<search_hit hit_rank="1" peptide="HFTHHNYTWDNGGEASMR" protein="sim|S021|SIM21" calc_neutral_pep_mass="2158.90277">
<search_score name="expect" value="5.0342e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.104.104.2" start_scan="104" end_scan="104" precursor_neutral_mass="1757.83411" assumed_charge="2" index="104"><search_result>
<search_hit hit_rank="1" peptide="DVSWLQNLMMHQTR" protein="sim|S012|SIM12" calc_neutral_pep_mass="1757.83414">
<search_score name="expect" value="1.4838e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.106.106.2" start_scan="106" end_scan="106" precursor_neutral_mass="1165.51917" assumed_charge="2" index="106"><search_result>
<search_hit hit_rank="1" peptide="FEAWGGAWDK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1165.51926">
<search_score name="expect" value="1.0261e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.107.107.2" start_scan="107" end_scan="107" precursor_neutral_mass="1682.74727" assumed_charge="2" index="107"><search_result>
<search_hit hit_rank="1" peptide="TNHHTNFNSYAYSK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1682.74373">
<search_score name="expect" value="4.9832e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.108.108.2" start_scan="108" end_scan="108" precursor_neutral_mass="1682.74591" assumed_charge="2" index="108"><search_result>
<search_hit hit_rank="1" peptide="TNHHTNFNSYAYSK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1682.74373">
<search_score name="expect" value="3.8144e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.109.109.3" start_scan="109" end_scan="109" precursor_neutral_mass="2299.99531" assumed_charge="3" index="109"><search_result>
<search_hit hit_rank="1" peptide="LDPYMSFMDHAWHWHEAK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2299.99316">
<search_score name="expect" value="4.3848e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.110.110.2" start_scan="110" end_scan="110" precursor_neutral_mass="1848.94221" assumed_charge="2" index="110"><search_result>
<search_hit hit_rank="1" peptide="LPWMSVGQMQQYLLR" protein="sim|S029|SIM29" calc_neutral_pep_mass="1848.93788">
<search_score name="expect" value="6.5047e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.111.111.3" start_scan="111" end_scan="111" precursor_neutral_mass="1913.81659" assumed_charge="3" index="111"><search_result>
<search_hit hit_rank="1" peptide="NHDPPMSSAHQQMSYGK" protein="sim|chance" calc_neutral_pep_mass="1913.81487">
<search_score name="expect" value="2.9018e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.113.113.3" start_scan="113" end_scan="113" precursor_neutral_mass="2325.02893" assumed_charge="3" index="113"><search_result>
<search_hit hit_rank="1" peptide="HLMPQNYVMDDMHMLWHK" protein="sim|S023|SIM23" calc_neutral_pep_mass="2325.03154">
<search_score name="expect" value="1.9280e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.114.114.2" start_scan="114" end_scan="114" precursor_neutral_mass="1349.59655" assumed_charge="2" index="114"><search_result>
<search_hit hit_rank="1" peptide="EGYPNHYQTNK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1349.60003">
<search_score name="expect" value="2.4379e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.115.115.2" start_scan="115" end_scan="115" precursor_neutral_mass="1242.59353" assumed_charge="2" index="115"><search_result>
<search_hit hit_rank="1" peptide="FTVAEEFSWK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1242.59209">
<search_score name="expect" value="4.2507e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.117.117.3" start_scan="117" end_scan="117" precursor_neutral_mass="2145.94264" assumed_charge="3" index="117"><search_result>
<search_hit hit_rank="1" peptide="SDWVNWFLPDYAGEEYR" protein="sim|S012|SIM12" calc_neutral_pep_mass="2145.94322">
<search_score name="expect" value="2.3489e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.118.118.2" start_scan="118" end_scan="118" precursor_neutral_mass="1202.58067" assumed_charge="2" index="118"><search_result>
<search_hit hit_rank="1" peptide="FMYLLEMTR" protein="sim|S006|SIM6" calc_neutral_pep_mass="1202.58279">
<search_score name="expect" value="3.4276e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.119.119.2" start_scan="119" end_scan="119" precursor_neutral_mass="1429.72387" assumed_charge="2" index="119"><search_result>
<search_hit hit_rank="1" peptide="WVVHMHMVVHR" protein="sim|S013|SIM13" calc_neutral_pep_mass="1429.72235">
<search_score name="expect" value="3.6240e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.120.120.3" start_scan="120" end_scan="120" precursor_neutral_mass="2194.99798" assumed_charge="3" index="120"><search_result>
<search_hit hit_rank="1" peptide="QYQLLYFDTFNWDNSNK" protein="sim|chance" calc_neutral_pep_mass="2194.99598">
<search_score name="expect" value="9.4759e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.121.121.2" start_scan="121" end_scan="121" precursor_neutral_mass="1429.72497" assumed_charge="2" index="121"><search_result>
<search_hit hit_rank="1" peptide="WVVHMHMVVHR" protein="sim|S013|SIM13" calc_neutral_pep_mass="1429.72235">
<search_score name="expect" value="1.5837e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.122.122.3" start_scan="122" end_scan="122" precursor_neutral_mass="2141.92621" assumed_charge="3" index="122"><search_result>
<search_hit hit_rank="1" peptide="VQGNESYYPNVSDNWDQK" protein="sim|S009|SIM9" calc_neutral_pep_mass="2141.92903">
<search_score name="expect" value="1.0605e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.123.123.2" start_scan="123" end_scan="123" precursor_neutral_mass="1429.72597" assumed_charge="2" index="123"><search_result>
<search_hit hit_rank="1" peptide="WVVHMHMVVHR" protein="sim|S013|SIM13" calc_neutral_pep_mass="1429.72235">
<search_score name="expect" value="1.8200e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.124.124.2" start_scan="124" end_scan="124" precursor_neutral_mass="1105.55491" assumed_charge="2" index="124"><search_result>
<search_hit hit_rank="1" peptide="LAHDNYVFK" protein="sim|chance" calc_neutral_pep_mass="1105.55564">
<search_score name="expect" value="8.6385e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.125.125.2" start_scan="125" end_scan="125" precursor_neutral_mass="1162.62381" assumed_charge="2" index="125"><search_result>
<search_hit hit_rank="1" peptide="LVNELTEFAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1162.62339">
<search_score name="expect" value="6.3711e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.126.126.2" start_scan="126" end_scan="126" precursor_neutral_mass="1162.62441" assumed_charge="2" index="126"><search_result>
<search_hit hit_rank="1" peptide="LVNELTEFAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1162.62339">
<search_score name="expect" value="9.9917e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.127.127.2" start_scan="127" end_scan="127" precursor_neutral_mass="1369.64467" assumed_charge="2" index="127"><search_result>
<search_hit hit_rank="1" peptide="FQWQSWYPTK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1369.64552">
<search_score name="expect" value="2.1477e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.128.128.2" start_scan="128" end_scan="128" precursor_neutral_mass="1369.64635" assumed_charge="2" index="128"><search_result>
<search_hit hit_rank="1" peptide="FQWQSWYPTK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1369.64552">
<search_score name="expect" value="5.8861e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.129.129.2" start_scan="129" end_scan="129" precursor_neutral_mass="1162.62595" assumed_charge="2" index="129"><search_result>
<search_hit hit_rank="1" peptide="LVNELTEFAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1162.62339">
<search_score name="expect" value="5.7828e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.130.130.2" start_scan="130" end_scan="130" precursor_neutral_mass="1162.62189" assumed_charge="2" index="130"><search_result>
<search_hit hit_rank="1" peptide="LVNELTEFAK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1162.62339">
<search_score name="expect" value="2.0045e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.131.131.2" start_scan="131" end_scan="131" precursor_neutral_mass="1964.89971" assumed_charge="2" index="131"><search_result>
<search_hit hit_rank="1" peptide="QYDWWYGFHAVQHTK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1964.89582">
<search_score name="expect" value="1.7723e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.132.132.2" start_scan="132" end_scan="132" precursor_neutral_mass="1625.77151" assumed_charge="2" index="132"><search_result>
<search_hit hit_rank="1" peptide="MVFTHSMYNVELR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1625.76942">
<search_score name="expect" value="7.6338e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.133.133.2" start_scan="133" end_scan="133" precursor_neutral_mass="1398.68589" assumed_charge="2" index="133"><search_result>
<search_hit hit_rank="1" peptide="TVMENFVAFVDK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1398.68534">
<search_score name="expect" value="4.7490e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.134.134.2" start_scan="134" end_scan="134" precursor_neutral_mass="1398.68799" assumed_charge="2" index="134"><search_result>
<search_hit hit_rank="1" peptide="TVMENFVAFVDK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1398.68534">
<search_score name="expect" value="5.2210e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.135.135.2" start_scan="135" end_scan="135" precursor_neutral_mass="1398.68443" assumed_charge="2" index="135"><search_result>
<search_hit hit_rank="1" peptide="TVMENFVAFVDK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1398.68534">
<search_score name="expect" value="2.4940e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.136.136.2" start_scan="136" end_scan="136" precursor_neutral_mass="1607.73099" assumed_charge="2" index="136"><search_result>
<search_hit hit_rank="1" peptide="HDWSQGVFNYEVK" protein="sim|S027|SIM27" calc_neutral_pep_mass="1607.73686">
<search_score name="expect" value="1.5840e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.137.137.2" start_scan="137" end_scan="137" precursor_neutral_mass="977.45813" assumed_charge="2" index="137"><search_result>
<search_hit hit_rank="1" peptide="TEVSHYSR" protein="sim|S004|SIM4" calc_neutral_pep_mass="977.45666">
<search_score name="expect" value="2.5286e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.138.138.3" start_scan="138" end_scan="138" precursor_neutral_mass="2342.10910" assumed_charge="3" index="138"><search_result>
<search_hit hit_rank="1" peptide="QWGYWLPLQHTSWANNWR" protein="sim|S029|SIM29" calc_neutral_pep_mass="2342.11335">
<search_score name="expect" value="5.7826e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.139.139.2" start_scan="139" end_scan="139" precursor_neutral_mass="977.45785" assumed_charge="2" index="139"><search_result>
<search_hit hit_rank="1" peptide="TEVSHYSR" protein="sim|S004|SIM4" calc_neutral_pep_mass="977.45666">
<search_score name="expect" value="2.6790e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.140.140.2" start_scan="140" end_scan="140" precursor_neutral_mass="1607.73747" assumed_charge="2" index="140"><search_result>
<search_hit hit_rank="1" peptide="HDWSQGVFNYEVK" protein="sim|S027|SIM27" calc_neutral_pep_mass="1607.73686">
<search_score name="expect" value="6.0473e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.141.141.3" start_scan="141" end_scan="141" precursor_neutral_mass="2342.11159" assumed_charge="3" index="141"><search_result>
<search_hit hit_rank="1" peptide="QWGYWLPLQHTSWANNWR" protein="sim|S029|SIM29" calc_neutral_pep_mass="2342.11335">
<search_score name="expect" value="1.2422e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.142.142.2" start_scan="142" end_scan="142" precursor_neutral_mass="1989.89683" assumed_charge="2" index="142"><search_result>
<search_hit hit_rank="1" peptide="TLFMMTHDWQQNPWR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1989.89781">
<search_score name="expect" value="7.3667e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.143.143.2" start_scan="143" end_scan="143" precursor_neutral_mass="977.45787" assumed_charge="2" index="143"><search_result>
<search_hit hit_rank="1" peptide="TEVSHYSR" protein="sim|S004|SIM4" calc_neutral_pep_mass="977.45666">
<search_score name="expect" value="1.3095e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.144.144.3" start_scan="144" end_scan="144" precursor_neutral_mass="2120.96695" assumed_charge="3" index="144"><search_result>
<search_hit hit_rank="1" peptide="PLWNGMQHDATDLYGFEK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2120.96258">
<search_score name="expect" value="5.5959e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.145.145.2" start_scan="145" end_scan="145" precursor_neutral_mass="1908.86879" assumed_charge="2" index="145"><search_result>
<search_hit hit_rank="1" peptide="PQWWNDVTWLYMDR" protein="sim|S013|SIM13" calc_neutral_pep_mass="1908.86174">
<search_score name="expect" value="1.1460e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.147.147.2" start_scan="147" end_scan="147" precursor_neutral_mass="1382.69353" assumed_charge="2" index="147"><search_result>
<search_hit hit_rank="1" peptide="LYSETHELVHR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1382.69426">
<search_score name="expect" value="1.0465e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.148.148.3" start_scan="148" end_scan="148" precursor_neutral_mass="1779.83083" assumed_charge="3" index="148"><search_result>
<search_hit hit_rank="1" peptide="AMELNSPMLGSPWYGK" protein="sim|S017|SIM17" calc_neutral_pep_mass="1779.83241">
<search_score name="expect" value="5.9009e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.150.150.2" start_scan="150" end_scan="150" precursor_neutral_mass="1735.76599" assumed_charge="2" index="150"><search_result>
<search_hit hit_rank="1" peptide="ENFDHLPDQTAYMR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1735.76242">
<search_score name="expect" value="4.2510e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.151.151.2" start_scan="151" end_scan="151" precursor_neutral_mass="1149.56697" assumed_charge="2" index="151"><search_result>
<search_hit hit_rank="1" peptide="MWVQPQYAK" protein="sim|S013|SIM13" calc_neutral_pep_mass="1149.56410">
<search_score name="expect" value="1.9490e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.152.152.2" start_scan="152" end_scan="152" precursor_neutral_mass="1149.56355" assumed_charge="2" index="152"><search_result>
<search_hit hit_rank="1" peptide="MWVQPQYAK" protein="sim|S013|SIM13" calc_neutral_pep_mass="1149.56410">
<search_score name="expect" value="9.2682e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.153.153.3" start_scan="153" end_scan="153" precursor_neutral_mass="1872.88600" assumed_charge="3" index="153"><search_result>
<search_hit hit_rank="1" peptide="AVHGQTHFSEQATGFTR" protein="sim|S026|SIM26" calc_neutral_pep_mass="1872.88671">
<search_score name="expect" value="1.3356e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.154.154.3" start_scan="154" end_scan="154" precursor_neutral_mass="1896.85534" assumed_charge="3" index="154"><search_result>
<search_hit hit_rank="1" peptide="THAMVQQWGSFNSGGYK" protein="sim|S014|SIM14" calc_neutral_pep_mass="1896.85772">
<search_score name="expect" value="9.8070e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.155.155.2" start_scan="155" end_scan="155" precursor_neutral_mass="1614.86103" assumed_charge="2" index="155"><search_result>
<search_hit hit_rank="1" peptide="MFTLVVAGSFLFQR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1614.85922">
<search_score name="expect" value="8.8058e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.157.157.3" start_scan="157" end_scan="157" precursor_neutral_mass="1887.89629" assumed_charge="3" index="157"><search_result>
<search_hit hit_rank="1" peptide="TSVVAPDYHFNEPPTSK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1887.90029">
<search_score name="expect" value="8.4659e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.158.158.3" start_scan="158" end_scan="158" precursor_neutral_mass="1887.90319" assumed_charge="3" index="158"><search_result>
<search_hit hit_rank="1" peptide="TSVVAPDYHFNEPPTSK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1887.90029">
<search_score name="expect" value="1.8216e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.160.160.2" start_scan="160" end_scan="160" precursor_neutral_mass="1829.81665" assumed_charge="2" index="160"><search_result>
<search_hit hit_rank="1" peptide="ELMYGDLWGMMLSER" protein="sim|S018|SIM18" calc_neutral_pep_mass="1829.81505">
<search_score name="expect" value="2.9543e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.162.162.2" start_scan="162" end_scan="162" precursor_neutral_mass="1829.81773" assumed_charge="2" index="162"><search_result>
<search_hit hit_rank="1" peptide="ELMYGDLWGMMLSER" protein="sim|S018|SIM18" calc_neutral_pep_mass="1829.81505">
<search_score name="expect" value="1.4442e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.164.164.2" start_scan="164" end_scan="164" precursor_neutral_mass="964.48929" assumed_charge="2" index="164"><search_result>
<search_hit hit_rank="1" peptide="NAWPQPPR" protein="sim|chance" calc_neutral_pep_mass="964.48790">
<search_score name="expect" value="2.4242e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.165.165.3" start_scan="165" end_scan="165" precursor_neutral_mass="2186.93404" assumed_charge="3" index="165"><search_result>
<search_hit hit_rank="1" peptide="MDSQYPVSPDFHNHEQEK" protein="sim|S026|SIM26" calc_neutral_pep_mass="2186.93273">
<search_score name="expect" value="1.8310e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.166.166.2" start_scan="166" end_scan="166" precursor_neutral_mass="1201.58499" assumed_charge="2" index="166"><search_result>
<search_hit hit_rank="1" peptide="HQESAFNLTR" protein="sim|chance" calc_neutral_pep_mass="1201.58398">
<search_score name="expect" value="2.2793e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.167.167.2" start_scan="167" end_scan="167" precursor_neutral_mass="1580.65009" assumed_charge="2" index="167"><search_result>
<search_hit hit_rank="1" peptide="DGMYPNWQHYDR" protein="sim|chance" calc_neutral_pep_mass="1580.64666">
<search_score name="expect" value="4.1360e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.168.168.2" start_scan="168" end_scan="168" precursor_neutral_mass="1149.56711" assumed_charge="2" index="168"><search_result>
<search_hit hit_rank="1" peptide="PLHGNPWSSR" protein="sim|S002|SIM2" calc_neutral_pep_mass="1149.56794">
<search_score name="expect" value="2.0353e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.169.169.3" start_scan="169" end_scan="169" precursor_neutral_mass="1960.90609" assumed_charge="3" index="169"><search_result>
<search_hit hit_rank="1" peptide="HSHNTGMVVWVYMSWK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1960.90764">
<search_score name="expect" value="2.5752e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.170.170.3" start_scan="170" end_scan="170" precursor_neutral_mass="1960.91080" assumed_charge="3" index="170"><search_result>
<search_hit hit_rank="1" peptide="HSHNTGMVVWVYMSWK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1960.90764">
<search_score name="expect" value="2.0707e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.171.171.3" start_scan="171" end_scan="171" precursor_neutral_mass="1960.90576" assumed_charge="3" index="171"><search_result>
<search_hit hit_rank="1" peptide="HSHNTGMVVWVYMSWK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1960.90764">
<search_score name="expect" value="6.2937e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.172.172.3" start_scan="172" end_scan="172" precursor_neutral_mass="1960.91146" assumed_charge="3" index="172"><search_result>
<search_hit hit_rank="1" peptide="HSHNTGMVVWVYMSWK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1960.90764">
<search_score name="expect" value="7.2170e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.173.173.2" start_scan="173" end_scan="173" precursor_neutral_mass="1149.56795" assumed_charge="2" index="173"><search_result>
<search_hit hit_rank="1" peptide="PLHGNPWSSR" protein="sim|S002|SIM2" calc_neutral_pep_mass="1149.56794">
<search_score name="expect" value="4.1911e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.174.174.2" start_scan="174" end_scan="174" precursor_neutral_mass="1503.71931" assumed_charge="2" index="174"><search_result>
<search_hit hit_rank="1" peptide="MTNYFVEPAPHAK" protein="sim|chance" calc_neutral_pep_mass="1503.71804">
<search_score name="expect" value="5.8755e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.175.175.2" start_scan="175" end_scan="175" precursor_neutral_mass="1380.67299" assumed_charge="2" index="175"><search_result>
<search_hit hit_rank="1" peptide="GNLQFWWQFR" protein="sim|S008|SIM8" calc_neutral_pep_mass="1380.67274">
<search_score name="expect" value="2.6702e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.176.176.2" start_scan="176" end_scan="176" precursor_neutral_mass="1549.72483" assumed_charge="2" index="176"><search_result>
<search_hit hit_rank="1" peptide="DFQYQYLWYPK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1549.72417">
<search_score name="expect" value="4.3585e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.177.177.2" start_scan="177" end_scan="177" precursor_neutral_mass="1124.59421" assumed_charge="2" index="177"><search_result>
<search_hit hit_rank="1" peptide="LTLHQGNSQK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1124.59382">
<search_score name="expect" value="5.2100e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.179.179.2" start_scan="179" end_scan="179" precursor_neutral_mass="1040.48017" assumed_charge="2" index="179"><search_result>
<search_hit hit_rank="1" peptide="YVSMMSAPR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1040.47832">
<search_score name="expect" value="6.2183e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.180.180.2" start_scan="180" end_scan="180" precursor_neutral_mass="1718.77169" assumed_charge="2" index="180"><search_result>
<search_hit hit_rank="1" peptide="WHYSSFGHAQWWK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1718.77424">
<search_score name="expect" value="2.4477e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.181.181.2" start_scan="181" end_scan="181" precursor_neutral_mass="1621.75331" assumed_charge="2" index="181"><search_result>
<search_hit hit_rank="1" peptide="FNFHASNAADVHHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1621.74982">
<search_score name="expect" value="2.1791e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.184.184.2" start_scan="184" end_scan="184" precursor_neutral_mass="1334.72829" assumed_charge="2" index="184"><search_result>
<search_hit hit_rank="1" peptide="HWFFVLLFAR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1334.72880">
<search_score name="expect" value="1.8519e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.185.185.2" start_scan="185" end_scan="185" precursor_neutral_mass="1475.74595" assumed_charge="2" index="185"><search_result>
<search_hit hit_rank="1" peptide="DHLFYFPALEPK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1475.74490">
<search_score name="expect" value="2.7529e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.186.186.2" start_scan="186" end_scan="186" precursor_neutral_mass="1130.46115" assumed_charge="2" index="186"><search_result>
<search_hit hit_rank="1" peptide="HDWDMYHK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1130.46036">
<search_score name="expect" value="7.6674e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.187.187.3" start_scan="187" end_scan="187" precursor_neutral_mass="1705.91320" assumed_charge="3" index="187"><search_result>
<search_hit hit_rank="1" peptide="NAVPNGAWLLEQLPGK" protein="sim|S017|SIM17" calc_neutral_pep_mass="1705.91515">
<search_score name="expect" value="1.7461e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.188.188.2" start_scan="188" end_scan="188" precursor_neutral_mass="1010.47123" assumed_charge="2" index="188"><search_result>
<search_hit hit_rank="1" peptide="EYPGGTPYK" protein="sim|S027|SIM27" calc_neutral_pep_mass="1010.47091">
<search_score name="expect" value="1.0168e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.189.189.3" start_scan="189" end_scan="189" precursor_neutral_mass="1705.91407" assumed_charge="3" index="189"><search_result>
<search_hit hit_rank="1" peptide="NAVPNGAWLLEQLPGK" protein="sim|S017|SIM17" calc_neutral_pep_mass="1705.91515">
<search_score name="expect" value="7.6891e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.190.190.2" start_scan="190" end_scan="190" precursor_neutral_mass="1518.67691" assumed_charge="2" index="190"><search_result>
<search_hit hit_rank="1" peptide="YYMPTQPMFWR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1518.67881">
<search_score name="expect" value="1.5095e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.191.191.2" start_scan="191" end_scan="191" precursor_neutral_mass="1769.81651" assumed_charge="2" index="191"><search_result>
<search_hit hit_rank="1" peptide="LYSWNLGQMWWMR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1769.81704">
<search_score name="expect" value="7.1145e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.192.192.3" start_scan="192" end_scan="192" precursor_neutral_mass="2029.89001" assumed_charge="3" index="192"><search_result>
<search_hit hit_rank="1" peptide="YHSWWVEEAQQHSGMR" protein="sim|S012|SIM12" calc_neutral_pep_mass="2029.88533">
<search_score name="expect" value="3.0375e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.193.193.2" start_scan="193" end_scan="193" precursor_neutral_mass="1426.62055" assumed_charge="2" index="193"><search_result>
<search_hit hit_rank="1" peptide="MSWSYNTEGQPK" protein="sim|chance" calc_neutral_pep_mass="1426.61871">
<search_score name="expect" value="4.0387e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.194.194.2" start_scan="194" end_scan="194" precursor_neutral_mass="1735.83269" assumed_charge="2" index="194"><search_result>
<search_hit hit_rank="1" peptide="DMTVLFTAHGFNEVR" protein="sim|chance" calc_neutral_pep_mass="1735.83519">
<search_score name="expect" value="4.3768e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.195.195.3" start_scan="195" end_scan="195" precursor_neutral_mass="2009.96785" assumed_charge="3" index="195"><search_result>
<search_hit hit_rank="1" peptide="WYAHVNVLEHMQAWAR" protein="sim|S024|SIM24" calc_neutral_pep_mass="2009.96827">
<search_score name="expect" value="1.2349e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.196.196.2" start_scan="196" end_scan="196" precursor_neutral_mass="1418.68885" assumed_charge="2" index="196"><search_result>
<search_hit hit_rank="1" peptide="SLHTLFGDELCK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1418.68640">
<modification_info><mod_aminoacid_mass position="11" mass="160.03065"/></modification_info>
<search_score name="expect" value="2.4405e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.197.197.2" start_scan="197" end_scan="197" precursor_neutral_mass="1418.68627" assumed_charge="2" index="197"><search_result>
<search_hit hit_rank="1" peptide="SLHTLFGDELCK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1418.68640">
<modification_info><mod_aminoacid_mass position="11" mass="160.03065"/></modification_info>
<search_score name="expect" value="1.0353e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.198.198.2" start_scan="198" end_scan="198" precursor_neutral_mass="1418.68561" assumed_charge="2" index="198"><search_result>
<search_hit hit_rank="1" peptide="SLHTLFGDELCK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1418.68640">
<modification_info><mod_aminoacid_mass position="11" mass="160.03065"/></modification_info>
<search_score name="expect" value="1.1151e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.199.199.2" start_scan="199" end_scan="199" precursor_neutral_mass="1418.68759" assumed_charge="2" index="199"><search_result>
<search_hit hit_rank="1" peptide="SLHTLFGDELCK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1418.68640">
<modification_info><mod_aminoacid_mass position="11" mass="160.03065"/></modification_info>
<search_score name="expect" value="3.2416e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.200.200.2" start_scan="200" end_scan="200" precursor_neutral_mass="1418.68671" assumed_charge="2" index="200"><search_result>
<search_hit hit_rank="1" peptide="SLHTLFGDELCK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1418.68640">
<modification_info><mod_aminoacid_mass position="11" mass="160.03065"/></modification_info>
<search_score name="expect" value="6.7874e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.201.201.3" start_scan="201" end_scan="201" precursor_neutral_mass="2009.96779" assumed_charge="3" index="201"><search_result>
<search_hit hit_rank="1" peptide="WYAHVNVLEHMQAWAR" protein="sim|S024|SIM24" calc_neutral_pep_mass="2009.96827">
<search_score name="expect" value="8.7889e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.202.202.3" start_scan="202" end_scan="202" precursor_neutral_mass="2009.96953" assumed_charge="3" index="202"><search_result>
<search_hit hit_rank="1" peptide="WYAHVNVLEHMQAWAR" protein="sim|S024|SIM24" calc_neutral_pep_mass="2009.96827">
<search_score name="expect" value="4.2120e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.203.203.3" start_scan="203" end_scan="203" precursor_neutral_mass="2009.96566" assumed_charge="3" index="203"><search_result>
<search_hit hit_rank="1" peptide="WYAHVNVLEHMQAWAR" protein="sim|S024|SIM24" calc_neutral_pep_mass="2009.96827">
<search_score name="expect" value="1.0249e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.204.204.2" start_scan="204" end_scan="204" precursor_neutral_mass="882.46495" assumed_charge="2" index="204"><search_result>
<search_hit hit_rank="1" peptide="QNLGQAPR" protein="sim|S025|SIM25" calc_neutral_pep_mass="882.46716">
<search_score name="expect" value="5.2622e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.205.205.3" start_scan="205" end_scan="205" precursor_neutral_mass="2125.95988" assumed_charge="3" index="205"><search_result>
<search_hit hit_rank="1" peptide="PDSWFTTSSSMPWWVQGK" protein="sim|S002|SIM2" calc_neutral_pep_mass="2125.95676">
<search_score name="expect" value="4.7162e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.206.206.2" start_scan="206" end_scan="206" precursor_neutral_mass="1428.64809" assumed_charge="2" index="206"><search_result>
<search_hit hit_rank="1" peptide="YWNNVWQEYK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1428.64625">
<search_score name="expect" value="4.9831e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.207.207.2" start_scan="207" end_scan="207" precursor_neutral_mass="1452.67653" assumed_charge="2" index="207"><search_result>
<search_hit hit_rank="1" peptide="NVNANYWWTGTK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1452.67861">
<search_score name="expect" value="1.0678e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.208.208.3" start_scan="208" end_scan="208" precursor_neutral_mass="2172.93202" assumed_charge="3" index="208"><search_result>
<search_hit hit_rank="1" peptide="WEYMWMMLEPHTGGMFK" protein="sim|S005|SIM5" calc_neutral_pep_mass="2172.92937">
<search_score name="expect" value="1.0147e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.209.209.3" start_scan="209" end_scan="209" precursor_neutral_mass="2125.95088" assumed_charge="3" index="209"><search_result>
<search_hit hit_rank="1" peptide="PDSWFTTSSSMPWWVQGK" protein="sim|S002|SIM2" calc_neutral_pep_mass="2125.95676">
<search_score name="expect" value="1.0234e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.210.210.2" start_scan="210" end_scan="210" precursor_neutral_mass="1109.53399" assumed_charge="2" index="210"><search_result>
<search_hit hit_rank="1" peptide="SYDGAETLVR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1109.53530">
<search_score name="expect" value="9.9620e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.211.211.3" start_scan="211" end_scan="211" precursor_neutral_mass="1934.86750" assumed_charge="3" index="211"><search_result>
<search_hit hit_rank="1" peptide="HHQSFGDNFELAPGDHK" protein="sim|chance" calc_neutral_pep_mass="1934.86597">
<search_score name="expect" value="4.5563e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.212.212.2" start_scan="212" end_scan="212" precursor_neutral_mass="1353.60085" assumed_charge="2" index="212"><search_result>
<search_hit hit_rank="1" peptide="GYADGQQDMLTR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1353.59831">
<search_score name="expect" value="3.0374e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.214.214.3" start_scan="214" end_scan="214" precursor_neutral_mass="1974.94027" assumed_charge="3" index="214"><search_result>
<search_hit hit_rank="1" peptide="YYGAYPPFLLAGHYGMR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1974.94507">
<search_score name="expect" value="2.4721e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.215.215.2" start_scan="215" end_scan="215" precursor_neutral_mass="1628.71797" assumed_charge="2" index="215"><search_result>
<search_hit hit_rank="1" peptide="SWDEFPEVASMGFK" protein="sim|S020|SIM20" calc_neutral_pep_mass="1628.71809">
<search_score name="expect" value="2.3566e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.219.219.3" start_scan="219" end_scan="219" precursor_neutral_mass="2314.02532" assumed_charge="3" index="219"><search_result>
<search_hit hit_rank="1" peptide="YGSNMYNFFLELHHHDYK" protein="sim|S003|SIM3" calc_neutral_pep_mass="2314.02657">
<search_score name="expect" value="9.7137e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.220.220.3" start_scan="220" end_scan="220" precursor_neutral_mass="2314.02361" assumed_charge="3" index="220"><search_result>
<search_hit hit_rank="1" peptide="YGSNMYNFFLELHHHDYK" protein="sim|S003|SIM3" calc_neutral_pep_mass="2314.02657">
<search_score name="expect" value="5.9116e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.222.222.2" start_scan="222" end_scan="222" precursor_neutral_mass="1421.70965" assumed_charge="2" index="222"><search_result>
<search_hit hit_rank="1" peptide="WTAQYFAHTLGK" protein="sim|S003|SIM3" calc_neutral_pep_mass="1421.70918">
<search_score name="expect" value="1.9741e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.223.223.2" start_scan="223" end_scan="223" precursor_neutral_mass="1179.53483" assumed_charge="2" index="223"><search_result>
<search_hit hit_rank="1" peptide="GSMPGLYGDQR" protein="sim|chance" calc_neutral_pep_mass="1179.53426">
<search_score name="expect" value="1.4042e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.224.224.2" start_scan="224" end_scan="224" precursor_neutral_mass="1193.64437" assumed_charge="2" index="224"><search_result>
<search_hit hit_rank="1" peptide="EYPPPHLTLK" protein="sim|S015|SIM15" calc_neutral_pep_mass="1193.64446">
<search_score name="expect" value="3.9958e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.225.225.2" start_scan="225" end_scan="225" precursor_neutral_mass="1117.57559" assumed_charge="2" index="225"><search_result>
<search_hit hit_rank="1" peptide="LWLNWAGMK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1117.57427">
<search_score name="expect" value="2.3575e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.226.226.2" start_scan="226" end_scan="226" precursor_neutral_mass="1783.91567" assumed_charge="2" index="226"><search_result>
<search_hit hit_rank="1" peptide="PYLTWSFLFGTPEVK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1783.91851">
<search_score name="expect" value="6.7195e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.228.228.2" start_scan="228" end_scan="228" precursor_neutral_mass="1193.64253" assumed_charge="2" index="228"><search_result>
<search_hit hit_rank="1" peptide="EYPPPHLTLK" protein="sim|S015|SIM15" calc_neutral_pep_mass="1193.64446">
<search_score name="expect" value="1.3808e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.229.229.3" start_scan="229" end_scan="229" precursor_neutral_mass="1723.87300" assumed_charge="3" index="229"><search_result>
<search_hit hit_rank="1" peptide="VGFHELTSAGQAWPPK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1723.86820">
<search_score name="expect" value="2.4708e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.231.231.2" start_scan="231" end_scan="231" precursor_neutral_mass="1783.91805" assumed_charge="2" index="231"><search_result>
<search_hit hit_rank="1" peptide="PYLTWSFLFGTPEVK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1783.91851">
<search_score name="expect" value="1.6273e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.232.232.3" start_scan="232" end_scan="232" precursor_neutral_mass="1909.89010" assumed_charge="3" index="232"><search_result>
<search_hit hit_rank="1" peptide="AGSHHFMLLPDHETYR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1909.88935">
<search_score name="expect" value="6.9927e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.233.233.3" start_scan="233" end_scan="233" precursor_neutral_mass="1848.77200" assumed_charge="3" index="233"><search_result>
<search_hit hit_rank="1" peptide="GVTDSMHAEGWEYPDR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1848.77371">
<search_score name="expect" value="8.6780e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.234.234.3" start_scan="234" end_scan="234" precursor_neutral_mass="1868.89954" assumed_charge="3" index="234"><search_result>
<search_hit hit_rank="1" peptide="HSTLMYYGLMMLQPGK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1868.89872">
<search_score name="expect" value="1.6991e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.235.235.3" start_scan="235" end_scan="235" precursor_neutral_mass="1909.88644" assumed_charge="3" index="235"><search_result>
<search_hit hit_rank="1" peptide="AGSHHFMLLPDHETYR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1909.88935">
<search_score name="expect" value="5.2602e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.236.236.2" start_scan="236" end_scan="236" precursor_neutral_mass="1619.78269" assumed_charge="2" index="236"><search_result>
<search_hit hit_rank="1" peptide="VSDFFMQVTMFLR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1619.78401">
<search_score name="expect" value="1.2755e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.238.238.3" start_scan="238" end_scan="238" precursor_neutral_mass="1909.88374" assumed_charge="3" index="238"><search_result>
<search_hit hit_rank="1" peptide="AGSHHFMLLPDHETYR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1909.88935">
<search_score name="expect" value="7.3109e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.239.239.2" start_scan="239" end_scan="239" precursor_neutral_mass="1619.78239" assumed_charge="2" index="239"><search_result>
<search_hit hit_rank="1" peptide="VSDFFMQVTMFLR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1619.78401">
<search_score name="expect" value="3.1418e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.241.241.2" start_scan="241" end_scan="241" precursor_neutral_mass="1242.64029" assumed_charge="2" index="241"><search_result>
<search_hit hit_rank="1" peptide="PQWGDGLMLVK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1242.64308">
<search_score name="expect" value="6.4695e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.242.242.2" start_scan="242" end_scan="242" precursor_neutral_mass="1761.83627" assumed_charge="2" index="242"><search_result>
<search_hit hit_rank="1" peptide="YAWQLYQTLEEYR" protein="sim|chance" calc_neutral_pep_mass="1761.83624">
<search_score name="expect" value="2.6757e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.243.243.3" start_scan="243" end_scan="243" precursor_neutral_mass="2052.97201" assumed_charge="3" index="243"><search_result>
<search_hit hit_rank="1" peptide="VAHMPHLDYSLEVGTDNR" protein="sim|S015|SIM15" calc_neutral_pep_mass="2052.96872">
<search_score name="expect" value="1.3569e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.244.244.2" start_scan="244" end_scan="244" precursor_neutral_mass="1242.64225" assumed_charge="2" index="244"><search_result>
<search_hit hit_rank="1" peptide="PQWGDGLMLVK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1242.64308">
<search_score name="expect" value="1.0987e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.246.246.2" start_scan="246" end_scan="246" precursor_neutral_mass="1046.51245" assumed_charge="2" index="246"><search_result>
<search_hit hit_rank="1" peptide="PEFVTNGQR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1046.51451">
<search_score name="expect" value="7.3044e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.247.247.3" start_scan="247" end_scan="247" precursor_neutral_mass="1909.89244" assumed_charge="3" index="247"><search_result>
<search_hit hit_rank="1" peptide="AGSHHFMLLPDHETYR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1909.88935">
<search_score name="expect" value="6.6748e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.249.249.2" start_scan="249" end_scan="249" precursor_neutral_mass="1226.63785" assumed_charge="2" index="249"><search_result>
<search_hit hit_rank="1" peptide="NFQDHLVVAGK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1226.64077">
<search_score name="expect" value="3.3927e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.250.250.2" start_scan="250" end_scan="250" precursor_neutral_mass="1116.57513" assumed_charge="2" index="250"><search_result>
<search_hit hit_rank="1" peptide="GATTSVLDPTR" protein="sim|chance" calc_neutral_pep_mass="1116.57750">
<search_score name="expect" value="7.7366e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.251.251.2" start_scan="251" end_scan="251" precursor_neutral_mass="1458.69665" assumed_charge="2" index="251"><search_result>
<search_hit hit_rank="1" peptide="EDLDNWEAQLVK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1458.69907">
<search_score name="expect" value="2.8954e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.252.252.2" start_scan="252" end_scan="252" precursor_neutral_mass="1514.72329" assumed_charge="2" index="252"><search_result>
<search_hit hit_rank="1" peptide="VWATSYNVPADHR" protein="sim|S018|SIM18" calc_neutral_pep_mass="1514.72663">
<search_score name="expect" value="2.4085e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.253.253.2" start_scan="253" end_scan="253" precursor_neutral_mass="1514.72901" assumed_charge="2" index="253"><search_result>
<search_hit hit_rank="1" peptide="VWATSYNVPADHR" protein="sim|S018|SIM18" calc_neutral_pep_mass="1514.72663">
<search_score name="expect" value="3.1210e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.255.255.2" start_scan="255" end_scan="255" precursor_neutral_mass="1698.77741" assumed_charge="2" index="255"><search_result>
<search_hit hit_rank="1" peptide="PEHLHQMWHGYHK" protein="sim|S017|SIM17" calc_neutral_pep_mass="1698.78376">
<search_score name="expect" value="2.3800e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.256.256.2" start_scan="256" end_scan="256" precursor_neutral_mass="1324.61875" assumed_charge="2" index="256"><search_result>
<search_hit hit_rank="1" peptide="ATNMDLGTHHTK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1324.61938">
<search_score name="expect" value="1.0617e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.257.257.2" start_scan="257" end_scan="257" precursor_neutral_mass="1038.55555" assumed_charge="2" index="257"><search_result>
<search_hit hit_rank="1" peptide="PFFYQPLK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1038.55385">
<search_score name="expect" value="1.9291e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.258.258.2" start_scan="258" end_scan="258" precursor_neutral_mass="1463.66667" assumed_charge="2" index="258"><search_result>
<search_hit hit_rank="1" peptide="FNTDPAMVNWNR" protein="sim|S000|SIM0" calc_neutral_pep_mass="1463.66158">
<search_score name="expect" value="3.5682e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.259.259.2" start_scan="259" end_scan="259" precursor_neutral_mass="1463.66119" assumed_charge="2" index="259"><search_result>
<search_hit hit_rank="1" peptide="FNTDPAMVNWNR" protein="sim|S000|SIM0" calc_neutral_pep_mass="1463.66158">
<search_score name="expect" value="1.5516e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.260.260.2" start_scan="260" end_scan="260" precursor_neutral_mass="1698.78423" assumed_charge="2" index="260"><search_result>
<search_hit hit_rank="1" peptide="PEHLHQMWHGYHK" protein="sim|S017|SIM17" calc_neutral_pep_mass="1698.78376">
<search_score name="expect" value="1.5392e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.261.261.3" start_scan="261" end_scan="261" precursor_neutral_mass="1763.89645" assumed_charge="3" index="261"><search_result>
<search_hit hit_rank="1" peptide="VPDQLSFQGAPHLAER" protein="sim|S026|SIM26" calc_neutral_pep_mass="1763.89548">
<search_score name="expect" value="7.7332e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.262.262.2" start_scan="262" end_scan="262" precursor_neutral_mass="1069.44105" assumed_charge="2" index="262"><search_result>
<search_hit hit_rank="1" peptide="GHSHDMQMK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1069.44333">
<search_score name="expect" value="4.5061e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.263.263.2" start_scan="263" end_scan="263" precursor_neutral_mass="1507.71651" assumed_charge="2" index="263"><search_result>
<search_hit hit_rank="1" peptide="VAWYVYYTQGMK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1507.71697">
<search_score name="expect" value="5.7822e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.264.264.2" start_scan="264" end_scan="264" precursor_neutral_mass="1157.54221" assumed_charge="2" index="264"><search_result>
<search_hit hit_rank="1" peptide="SNWVAHWMK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1157.54403">
<search_score name="expect" value="2.4293e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.265.265.3" start_scan="265" end_scan="265" precursor_neutral_mass="2042.93857" assumed_charge="3" index="265"><search_result>
<search_hit hit_rank="1" peptide="AGFLLDHQGMEESYGVYK" protein="sim|S025|SIM25" calc_neutral_pep_mass="2042.94078">
<search_score name="expect" value="1.4112e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.266.266.2" start_scan="266" end_scan="266" precursor_neutral_mass="1688.79337" assumed_charge="2" index="266"><search_result>
<search_hit hit_rank="1" peptide="TTLTYFELSGGESER" protein="sim|chance" calc_neutral_pep_mass="1688.78935">
<search_score name="expect" value="5.3909e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.267.267.2" start_scan="267" end_scan="267" precursor_neutral_mass="973.44965" assumed_charge="2" index="267"><search_result>
<search_hit hit_rank="1" peptide="DLGEEHFK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="973.45051">
<search_score name="expect" value="2.5105e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.268.268.2" start_scan="268" end_scan="268" precursor_neutral_mass="1507.71383" assumed_charge="2" index="268"><search_result>
<search_hit hit_rank="1" peptide="VAWYVYYTQGMK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1507.71697">
<search_score name="expect" value="1.4146e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.269.269.2" start_scan="269" end_scan="269" precursor_neutral_mass="973.45117" assumed_charge="2" index="269"><search_result>
<search_hit hit_rank="1" peptide="DLGEEHFK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="973.45051">
<search_score name="expect" value="5.0159e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.270.270.2" start_scan="270" end_scan="270" precursor_neutral_mass="973.44807" assumed_charge="2" index="270"><search_result>
<search_hit hit_rank="1" peptide="DLGEEHFK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="973.45051">
<search_score name="expect" value="1.4036e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.271.271.3" start_scan="271" end_scan="271" precursor_neutral_mass="2042.93758" assumed_charge="3" index="271"><search_result>
<search_hit hit_rank="1" peptide="AGFLLDHQGMEESYGVYK" protein="sim|S025|SIM25" calc_neutral_pep_mass="2042.94078">
<search_score name="expect" value="6.0350e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.272.272.2" start_scan="272" end_scan="272" precursor_neutral_mass="1795.83555" assumed_charge="2" index="272"><search_result>
<search_hit hit_rank="1" peptide="FSATPLWSMENMNLR" protein="sim|S000|SIM0" calc_neutral_pep_mass="1795.83856">
<search_score name="expect" value="4.7548e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.273.273.3" start_scan="273" end_scan="273" precursor_neutral_mass="1938.83257" assumed_charge="3" index="273"><search_result>
<search_hit hit_rank="1" peptide="QHYYTADLDQAADGESR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1938.83440">
<search_score name="expect" value="8.4025e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.274.274.3" start_scan="274" end_scan="274" precursor_neutral_mass="1938.83344" assumed_charge="3" index="274"><search_result>
<search_hit hit_rank="1" peptide="QHYYTADLDQAADGESR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1938.83440">
<search_score name="expect" value="4.2477e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.275.275.3" start_scan="275" end_scan="275" precursor_neutral_mass="2108.93143" assumed_charge="3" index="275"><search_result>
<search_hit hit_rank="1" peptide="MMHFDTEFELTTNTHQK" protein="sim|S004|SIM4" calc_neutral_pep_mass="2108.92956">
<search_score name="expect" value="1.3919e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.276.276.3" start_scan="276" end_scan="276" precursor_neutral_mass="2108.93065" assumed_charge="3" index="276"><search_result>
<search_hit hit_rank="1" peptide="MMHFDTEFELTTNTHQK" protein="sim|S004|SIM4" calc_neutral_pep_mass="2108.92956">
<search_score name="expect" value="2.8735e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.277.277.3" start_scan="277" end_scan="277" precursor_neutral_mass="2026.87153" assumed_charge="3" index="277"><search_result>
<search_hit hit_rank="1" peptide="DNDWVWAFPAEDNSAYK" protein="sim|S017|SIM17" calc_neutral_pep_mass="2026.86972">
<search_score name="expect" value="1.7712e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.278.278.2" start_scan="278" end_scan="278" precursor_neutral_mass="940.48201" assumed_charge="2" index="278"><search_result>
<search_hit hit_rank="1" peptide="WFSGVFAK" protein="sim|chance" calc_neutral_pep_mass="940.48069">
<search_score name="expect" value="9.3907e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.279.279.3" start_scan="279" end_scan="279" precursor_neutral_mass="2020.85107" assumed_charge="3" index="279"><search_result>
<search_hit hit_rank="1" peptide="DNFTMVMEDVQGYWMR" protein="sim|S007|SIM7" calc_neutral_pep_mass="2020.84814">
<search_score name="expect" value="5.8401e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.280.280.3" start_scan="280" end_scan="280" precursor_neutral_mass="2108.92633" assumed_charge="3" index="280"><search_result>
<search_hit hit_rank="1" peptide="MMHFDTEFELTTNTHQK" protein="sim|S004|SIM4" calc_neutral_pep_mass="2108.92956">
<search_score name="expect" value="3.5463e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.282.282.2" start_scan="282" end_scan="282" precursor_neutral_mass="1139.51407" assumed_charge="2" index="282"><search_result>
<search_hit hit_rank="1" peptide="WQYTNWSR" protein="sim|S011|SIM11" calc_neutral_pep_mass="1139.51484">
<search_score name="expect" value="1.3253e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.284.284.2" start_scan="284" end_scan="284" precursor_neutral_mass="1139.51579" assumed_charge="2" index="284"><search_result>
<search_hit hit_rank="1" peptide="WQYTNWSR" protein="sim|S011|SIM11" calc_neutral_pep_mass="1139.51484">
<search_score name="expect" value="1.0018e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.285.285.2" start_scan="285" end_scan="285" precursor_neutral_mass="1139.51707" assumed_charge="2" index="285"><search_result>
<search_hit hit_rank="1" peptide="WQYTNWSR" protein="sim|S011|SIM11" calc_neutral_pep_mass="1139.51484">
<search_score name="expect" value="7.2122e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.286.286.2" start_scan="286" end_scan="286" precursor_neutral_mass="1244.62881" assumed_charge="2" index="286"><search_result>
<search_hit hit_rank="1" peptide="YYETSASLLAK" protein="sim|S017|SIM17" calc_neutral_pep_mass="1244.62887">
<search_score name="expect" value="5.5411e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.287.287.2" start_scan="287" end_scan="287" precursor_neutral_mass="1190.55745" assumed_charge="2" index="287"><search_result>
<search_hit hit_rank="1" peptide="PYAQESPASNK" protein="sim|S003|SIM3" calc_neutral_pep_mass="1190.55677">
<search_score name="expect" value="8.4451e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.288.288.2" start_scan="288" end_scan="288" precursor_neutral_mass="909.44257" assumed_charge="2" index="288"><search_result>
<search_hit hit_rank="1" peptide="TYSVTPDK" protein="sim|S014|SIM14" calc_neutral_pep_mass="909.44436">
<search_score name="expect" value="4.0281e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.289.289.2" start_scan="289" end_scan="289" precursor_neutral_mass="909.44667" assumed_charge="2" index="289"><search_result>
<search_hit hit_rank="1" peptide="TYSVTPDK" protein="sim|S014|SIM14" calc_neutral_pep_mass="909.44436">
<search_score name="expect" value="4.9018e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.290.290.2" start_scan="290" end_scan="290" precursor_neutral_mass="1717.84355" assumed_charge="2" index="290"><search_result>
<search_hit hit_rank="1" peptide="NWVELGAVFNDLEGR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1717.84238">
<search_score name="expect" value="9.0283e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.291.291.2" start_scan="291" end_scan="291" precursor_neutral_mass="979.52237" assumed_charge="2" index="291"><search_result>
<search_hit hit_rank="1" peptide="HPTLNATAR" protein="DECOY_sim|chance" calc_neutral_pep_mass="979.51993">
<search_score name="expect" value="3.9364e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.292.292.2" start_scan="292" end_scan="292" precursor_neutral_mass="1493.69157" assumed_charge="2" index="292"><search_result>
<search_hit hit_rank="1" peptide="FHMWFHVFESK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1493.69143">
<search_score name="expect" value="3.6152e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.293.293.3" start_scan="293" end_scan="293" precursor_neutral_mass="1852.82341" assumed_charge="3" index="293"><search_result>
<search_hit hit_rank="1" peptide="FDTHENYSEALEVSGR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1852.82277">
<search_score name="expect" value="6.5750e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.294.294.2" start_scan="294" end_scan="294" precursor_neutral_mass="1371.61647" assumed_charge="2" index="294"><search_result>
<search_hit hit_rank="1" peptide="WFNFSQWAMR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1371.61826">
<search_score name="expect" value="1.6035e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.296.296.2" start_scan="296" end_scan="296" precursor_neutral_mass="1541.80339" assumed_charge="2" index="296"><search_result>
<search_hit hit_rank="1" peptide="EHNAPLTLMFTLR" protein="sim|chance" calc_neutral_pep_mass="1541.80243">
<search_score name="expect" value="2.5355e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.297.297.2" start_scan="297" end_scan="297" precursor_neutral_mass="1298.56989" assumed_charge="2" index="297"><search_result>
<search_hit hit_rank="1" peptide="TQFYGFDHER" protein="sim|chance" calc_neutral_pep_mass="1298.56800">
<search_score name="expect" value="8.7071e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.298.298.2" start_scan="298" end_scan="298" precursor_neutral_mass="1332.64141" assumed_charge="2" index="298"><search_result>
<search_hit hit_rank="1" peptide="WEGHPAHLMQK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1332.63973">
<search_score name="expect" value="9.1851e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.299.299.2" start_scan="299" end_scan="299" precursor_neutral_mass="1626.70257" assumed_charge="2" index="299"><search_result>
<search_hit hit_rank="1" peptide="DAHQAVTDDEGQWR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1626.70226">
<search_score name="expect" value="2.4506e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.300.300.2" start_scan="300" end_scan="300" precursor_neutral_mass="1073.49153" assumed_charge="2" index="300"><search_result>
<search_hit hit_rank="1" peptide="DNNQGYVHK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1073.48902">
<search_score name="expect" value="2.6290e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.301.301.2" start_scan="301" end_scan="301" precursor_neutral_mass="1073.48877" assumed_charge="2" index="301"><search_result>
<search_hit hit_rank="1" peptide="DNNQGYVHK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1073.48902">
<search_score name="expect" value="3.5758e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.302.302.2" start_scan="302" end_scan="302" precursor_neutral_mass="1073.48837" assumed_charge="2" index="302"><search_result>
<search_hit hit_rank="1" peptide="DNNQGYVHK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1073.48902">
<search_score name="expect" value="2.1448e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.304.304.2" start_scan="304" end_scan="304" precursor_neutral_mass="1563.73145" assumed_charge="2" index="304"><search_result>
<search_hit hit_rank="1" peptide="YSHPQQQEGYTVK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1563.73177">
<search_score name="expect" value="2.5722e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.306.306.2" start_scan="306" end_scan="306" precursor_neutral_mass="1692.85977" assumed_charge="2" index="306"><search_result>
<search_hit hit_rank="1" peptide="QSQNSMNVTVLFAVR" protein="sim|chance" calc_neutral_pep_mass="1692.86174">
<search_score name="expect" value="3.9969e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.307.307.2" start_scan="307" end_scan="307" precursor_neutral_mass="983.48119" assumed_charge="2" index="307"><search_result>
<search_hit hit_rank="1" peptide="FLDEPHAR" protein="DECOY_sim|chance" calc_neutral_pep_mass="983.48248">
<search_score name="expect" value="1.7280e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.308.308.2" start_scan="308" end_scan="308" precursor_neutral_mass="1709.83345" assumed_charge="2" index="308"><search_result>
<search_hit hit_rank="1" peptide="LYVEAPPSQGFYDPK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1709.83009">
<search_score name="expect" value="2.7734e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.309.309.2" start_scan="309" end_scan="309" precursor_neutral_mass="1282.62441" assumed_charge="2" index="309"><search_result>
<search_hit hit_rank="1" peptide="NATYLVQSMEK" protein="sim|S022|SIM22" calc_neutral_pep_mass="1282.62274">
<search_score name="expect" value="1.5702e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.311.311.2" start_scan="311" end_scan="311" precursor_neutral_mass="1519.72967" assumed_charge="2" index="311"><search_result>
<search_hit hit_rank="1" peptide="LHMLTANMFWEK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1519.73158">
<search_score name="expect" value="1.0058e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.312.312.2" start_scan="312" end_scan="312" precursor_neutral_mass="1241.56061" assumed_charge="2" index="312"><search_result>
<search_hit hit_rank="1" peptide="AYMTGQDTVEK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1241.55980">
<search_score name="expect" value="1.4941e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.313.313.2" start_scan="313" end_scan="313" precursor_neutral_mass="1536.69795" assumed_charge="2" index="313"><search_result>
<search_hit hit_rank="1" peptide="LANDSWEYWPTR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1536.69974">
<search_score name="expect" value="3.6453e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.314.314.2" start_scan="314" end_scan="314" precursor_neutral_mass="1543.76093" assumed_charge="2" index="314"><search_result>
<search_hit hit_rank="1" peptide="YTGQDLGVAEHNLK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1543.76307">
<search_score name="expect" value="1.0206e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.315.315.2" start_scan="315" end_scan="315" precursor_neutral_mass="1543.76349" assumed_charge="2" index="315"><search_result>
<search_hit hit_rank="1" peptide="YTGQDLGVAEHNLK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1543.76307">
<search_score name="expect" value="1.7060e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.316.316.2" start_scan="316" end_scan="316" precursor_neutral_mass="1543.76307" assumed_charge="2" index="316"><search_result>
<search_hit hit_rank="1" peptide="YTGQDLGVAEHNLK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1543.76307">
<search_score name="expect" value="1.7831e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.317.317.2" start_scan="317" end_scan="317" precursor_neutral_mass="1605.75057" assumed_charge="2" index="317"><search_result>
<search_hit hit_rank="1" peptide="LNQEFYQFENFK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1605.74636">
<search_score name="expect" value="3.6141e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.318.318.2" start_scan="318" end_scan="318" precursor_neutral_mass="1690.83291" assumed_charge="2" index="318"><search_result>
<search_hit hit_rank="1" peptide="TYVFPVLMEHNWR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1690.82898">
<search_score name="expect" value="1.6164e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.319.319.2" start_scan="319" end_scan="319" precursor_neutral_mass="1501.69037" assumed_charge="2" index="319"><search_result>
<search_hit hit_rank="1" peptide="DMWPDSLEPWVK" protein="sim|chance" calc_neutral_pep_mass="1501.69115">
<search_score name="expect" value="7.0730e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.320.320.2" start_scan="320" end_scan="320" precursor_neutral_mass="1132.59321" assumed_charge="2" index="320"><search_result>
<search_hit hit_rank="1" peptide="HHHLMLFAK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1132.59640">
<search_score name="expect" value="5.8968e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.321.321.2" start_scan="321" end_scan="321" precursor_neutral_mass="1690.82459" assumed_charge="2" index="321"><search_result>
<search_hit hit_rank="1" peptide="TYVFPVLMEHNWR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1690.82898">
<search_score name="expect" value="3.0835e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.322.322.3" start_scan="322" end_scan="322" precursor_neutral_mass="2210.98843" assumed_charge="3" index="322"><search_result>
<search_hit hit_rank="1" peptide="QNHETFWNVMPMFHTHR" protein="sim|S017|SIM17" calc_neutral_pep_mass="2210.98908">
<search_score name="expect" value="1.4067e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.323.323.2" start_scan="323" end_scan="323" precursor_neutral_mass="1441.68893" assumed_charge="2" index="323"><search_result>
<search_hit hit_rank="1" peptide="PPLNEAMASAGEQK" protein="sim|S027|SIM27" calc_neutral_pep_mass="1441.68713">
<search_score name="expect" value="1.7009e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.324.324.2" start_scan="324" end_scan="324" precursor_neutral_mass="1102.53991" assumed_charge="2" index="324"><search_result>
<search_hit hit_rank="1" peptide="PNSTWVGSQK" protein="sim|chance" calc_neutral_pep_mass="1102.54072">
<search_score name="expect" value="6.7938e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.325.325.2" start_scan="325" end_scan="325" precursor_neutral_mass="1477.62573" assumed_charge="2" index="325"><search_result>
<search_hit hit_rank="1" peptide="MDETEDVDVSGPGK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1477.62425">
<search_score name="expect" value="2.8270e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.326.326.2" start_scan="326" end_scan="326" precursor_neutral_mass="1477.61869" assumed_charge="2" index="326"><search_result>
<search_hit hit_rank="1" peptide="MDETEDVDVSGPGK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1477.62425">
<search_score name="expect" value="8.5708e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.327.327.2" start_scan="327" end_scan="327" precursor_neutral_mass="1081.50579" assumed_charge="2" index="327"><search_result>
<search_hit hit_rank="1" peptide="EPFEQGFTK" protein="sim|chance" calc_neutral_pep_mass="1081.50803">
<search_score name="expect" value="8.0250e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.328.328.2" start_scan="328" end_scan="328" precursor_neutral_mass="900.47159" assumed_charge="2" index="328"><search_result>
<search_hit hit_rank="1" peptide="GPDLVSWK" protein="DECOY_sim|chance" calc_neutral_pep_mass="900.47052">
<search_score name="expect" value="2.8141e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.329.329.2" start_scan="329" end_scan="329" precursor_neutral_mass="1477.62453" assumed_charge="2" index="329"><search_result>
<search_hit hit_rank="1" peptide="MDETEDVDVSGPGK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1477.62425">
<search_score name="expect" value="7.0630e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.330.330.2" start_scan="330" end_scan="330" precursor_neutral_mass="1640.81753" assumed_charge="2" index="330"><search_result>
<search_hit hit_rank="1" peptide="WTGLYANTEFNVVK" protein="sim|chance" calc_neutral_pep_mass="1640.81986">
<search_score name="expect" value="6.4163e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.331.331.2" start_scan="331" end_scan="331" precursor_neutral_mass="1104.48255" assumed_charge="2" index="331"><search_result>
<search_hit hit_rank="1" peptide="GADGQWGGETK" protein="sim|S014|SIM14" calc_neutral_pep_mass="1104.48360">
<search_score name="expect" value="3.0296e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.332.332.2" start_scan="332" end_scan="332" precursor_neutral_mass="1388.67421" assumed_charge="2" index="332"><search_result>
<search_hit hit_rank="1" peptide="EMWNLDVQVQK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1388.67584">
<search_score name="expect" value="9.6262e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.333.333.2" start_scan="333" end_scan="333" precursor_neutral_mass="1022.48387" assumed_charge="2" index="333"><search_result>
<search_hit hit_rank="1" peptide="WNTVMSSAK" protein="sim|chance" calc_neutral_pep_mass="1022.48552">
<search_score name="expect" value="1.8798e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.334.334.2" start_scan="334" end_scan="334" precursor_neutral_mass="1194.67937" assumed_charge="2" index="334"><search_result>
<search_hit hit_rank="1" peptide="VPLTWVLPDR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1194.67609">
<search_score name="expect" value="1.7365e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.335.335.2" start_scan="335" end_scan="335" precursor_neutral_mass="1388.67703" assumed_charge="2" index="335"><search_result>
<search_hit hit_rank="1" peptide="EMWNLDVQVQK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1388.67584">
<search_score name="expect" value="2.2537e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.337.337.2" start_scan="337" end_scan="337" precursor_neutral_mass="1019.50349" assumed_charge="2" index="337"><search_result>
<search_hit hit_rank="1" peptide="LATFNSPDR" protein="sim|S029|SIM29" calc_neutral_pep_mass="1019.50361">
<search_score name="expect" value="3.8297e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.338.338.3" start_scan="338" end_scan="338" precursor_neutral_mass="2175.94267" assumed_charge="3" index="338"><search_result>
<search_hit hit_rank="1" peptide="VSWWYGMGMWMSVWNEK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2175.93690">
<search_score name="expect" value="9.6513e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.339.339.2" start_scan="339" end_scan="339" precursor_neutral_mass="1300.60049" assumed_charge="2" index="339"><search_result>
<search_hit hit_rank="1" peptide="YQLGYMHAYR" protein="sim|S010|SIM10" calc_neutral_pep_mass="1300.60228">
<search_score name="expect" value="7.1005e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.340.340.3" start_scan="340" end_scan="340" precursor_neutral_mass="2015.95039" assumed_charge="3" index="340"><search_result>
<search_hit hit_rank="1" peptide="SWLWMQQNTLHGWAMK" protein="sim|chance" calc_neutral_pep_mass="2015.94984">
<search_score name="expect" value="9.9002e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.341.341.2" start_scan="341" end_scan="341" precursor_neutral_mass="906.52609" assumed_charge="2" index="341"><search_result>
<search_hit hit_rank="1" peptide="LQHALTPK" protein="sim|chance" calc_neutral_pep_mass="906.52870">
<search_score name="expect" value="5.3327e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.342.342.2" start_scan="342" end_scan="342" precursor_neutral_mass="1784.74547" assumed_charge="2" index="342"><search_result>
<search_hit hit_rank="1" peptide="DVDQYNEMPQMYPR" protein="sim|chance" calc_neutral_pep_mass="1784.74981">
<search_score name="expect" value="5.2312e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.343.343.2" start_scan="343" end_scan="343" precursor_neutral_mass="1548.64101" assumed_charge="2" index="343"><search_result>
<search_hit hit_rank="1" peptide="ESMSQYNMMPGFK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1548.64111">
<search_score name="expect" value="2.7021e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.344.344.2" start_scan="344" end_scan="344" precursor_neutral_mass="1548.64367" assumed_charge="2" index="344"><search_result>
<search_hit hit_rank="1" peptide="ESMSQYNMMPGFK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1548.64111">
<search_score name="expect" value="5.5060e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.345.345.3" start_scan="345" end_scan="345" precursor_neutral_mass="1915.90645" assumed_charge="3" index="345"><search_result>
<search_hit hit_rank="1" peptide="ENTELGGPWEVATNFPR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1915.90644">
<search_score name="expect" value="5.8982e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.346.346.2" start_scan="346" end_scan="346" precursor_neutral_mass="1548.64139" assumed_charge="2" index="346"><search_result>
<search_hit hit_rank="1" peptide="ESMSQYNMMPGFK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1548.64111">
<search_score name="expect" value="5.2688e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.348.348.2" start_scan="348" end_scan="348" precursor_neutral_mass="1251.55909" assumed_charge="2" index="348"><search_result>
<search_hit hit_rank="1" peptide="WWWGLMDMK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1251.55691">
<search_score name="expect" value="2.9085e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.349.349.2" start_scan="349" end_scan="349" precursor_neutral_mass="1480.58661" assumed_charge="2" index="349"><search_result>
<search_hit hit_rank="1" peptide="HDTYEDDGYPGGR" protein="sim|S018|SIM18" calc_neutral_pep_mass="1480.58550">
<search_score name="expect" value="3.0877e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.350.350.2" start_scan="350" end_scan="350" precursor_neutral_mass="1494.68005" assumed_charge="2" index="350"><search_result>
<search_hit hit_rank="1" peptide="WSNFFGNNAPWR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1494.67928">
<search_score name="expect" value="4.2639e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.351.351.2" start_scan="351" end_scan="351" precursor_neutral_mass="1480.58777" assumed_charge="2" index="351"><search_result>
<search_hit hit_rank="1" peptide="HDTYEDDGYPGGR" protein="sim|S018|SIM18" calc_neutral_pep_mass="1480.58550">
<search_score name="expect" value="6.3895e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.352.352.2" start_scan="352" end_scan="352" precursor_neutral_mass="1025.48213" assumed_charge="2" index="352"><search_result>
<search_hit hit_rank="1" peptide="SPGHAAMMPK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1025.47866">
<search_score name="expect" value="6.4823e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.353.353.2" start_scan="353" end_scan="353" precursor_neutral_mass="1480.58889" assumed_charge="2" index="353"><search_result>
<search_hit hit_rank="1" peptide="HDTYEDDGYPGGR" protein="sim|S018|SIM18" calc_neutral_pep_mass="1480.58550">
<search_score name="expect" value="9.8684e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.354.354.2" start_scan="354" end_scan="354" precursor_neutral_mass="1494.68061" assumed_charge="2" index="354"><search_result>
<search_hit hit_rank="1" peptide="WSNFFGNNAPWR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1494.67928">
<search_score name="expect" value="2.0765e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.355.355.2" start_scan="355" end_scan="355" precursor_neutral_mass="918.36825" assumed_charge="2" index="355"><search_result>
<search_hit hit_rank="1" peptide="EEEDGANR" protein="sim|S024|SIM24" calc_neutral_pep_mass="918.36790">
<search_score name="expect" value="1.0753e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.356.356.2" start_scan="356" end_scan="356" precursor_neutral_mass="1820.82899" assumed_charge="2" index="356"><search_result>
<search_hit hit_rank="1" peptide="HLHFMWYNTSQETK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1820.83044">
<search_score name="expect" value="6.6071e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.357.357.2" start_scan="357" end_scan="357" precursor_neutral_mass="1820.83257" assumed_charge="2" index="357"><search_result>
<search_hit hit_rank="1" peptide="HLHFMWYNTSQETK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1820.83044">
<search_score name="expect" value="7.1759e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.359.359.2" start_scan="359" end_scan="359" precursor_neutral_mass="1480.58335" assumed_charge="2" index="359"><search_result>
<search_hit hit_rank="1" peptide="HDTYEDDGYPGGR" protein="sim|S018|SIM18" calc_neutral_pep_mass="1480.58550">
<search_score name="expect" value="3.0339e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.360.360.2" start_scan="360" end_scan="360" precursor_neutral_mass="1048.49575" assumed_charge="2" index="360"><search_result>
<search_hit hit_rank="1" peptide="TYTFQSFR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1048.49779">
<search_score name="expect" value="1.4937e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.361.361.2" start_scan="361" end_scan="361" precursor_neutral_mass="1494.67951" assumed_charge="2" index="361"><search_result>
<search_hit hit_rank="1" peptide="WSNFFGNNAPWR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1494.67928">
<search_score name="expect" value="5.6133e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.362.362.2" start_scan="362" end_scan="362" precursor_neutral_mass="1487.66879" assumed_charge="2" index="362"><search_result>
<search_hit hit_rank="1" peptide="FAQEYQYWPEK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1487.67213">
<search_score name="expect" value="1.2046e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.363.363.2" start_scan="363" end_scan="363" precursor_neutral_mass="1065.48865" assumed_charge="2" index="363"><search_result>
<search_hit hit_rank="1" peptide="SVNGNFWDK" protein="sim|S000|SIM0" calc_neutral_pep_mass="1065.48796">
<search_score name="expect" value="2.5074e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.364.364.2" start_scan="364" end_scan="364" precursor_neutral_mass="1356.66795" assumed_charge="2" index="364"><search_result>
<search_hit hit_rank="1" peptide="YLGTVTENFTGR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1356.66738">
<search_score name="expect" value="4.3201e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.365.365.2" start_scan="365" end_scan="365" precursor_neutral_mass="1361.65341" assumed_charge="2" index="365"><search_result>
<search_hit hit_rank="1" peptide="SDPESMYLVPPK" protein="sim|chance" calc_neutral_pep_mass="1361.65370">
<search_score name="expect" value="6.8911e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.366.366.2" start_scan="366" end_scan="366" precursor_neutral_mass="1499.66981" assumed_charge="2" index="366"><search_result>
<search_hit hit_rank="1" peptide="ELDQWVEDMHAK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1499.67148">
<search_score name="expect" value="3.2503e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.367.367.2" start_scan="367" end_scan="367" precursor_neutral_mass="1496.72549" assumed_charge="2" index="367"><search_result>
<search_hit hit_rank="1" peptide="GGLDQHPPSDYALK" protein="sim|chance" calc_neutral_pep_mass="1496.72596">
<search_score name="expect" value="1.2250e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.368.368.3" start_scan="368" end_scan="368" precursor_neutral_mass="2101.97530" assumed_charge="3" index="368"><search_result>
<search_hit hit_rank="1" peptide="DYSVGMMWLVYFMVYAK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2101.97155">
<search_score name="expect" value="8.9904e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.369.369.2" start_scan="369" end_scan="369" precursor_neutral_mass="1840.91539" assumed_charge="2" index="369"><search_result>
<search_hit hit_rank="1" peptide="QGFHSVYFTWVETLK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1840.91482">
<search_score name="expect" value="3.2020e+01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.370.370.2" start_scan="370" end_scan="370" precursor_neutral_mass="1593.70509" assumed_charge="2" index="370"><search_result>
<search_hit hit_rank="1" peptide="VEYDSAFGQGHQEK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1593.70595">
<search_score name="expect" value="8.5675e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.371.371.2" start_scan="371" end_scan="371" precursor_neutral_mass="1200.58855" assumed_charge="2" index="371"><search_result>
<search_hit hit_rank="1" peptide="TPQHEYGLTR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1200.58874">
<search_score name="expect" value="4.0151e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.373.373.2" start_scan="373" end_scan="373" precursor_neutral_mass="1282.55445" assumed_charge="2" index="373"><search_result>
<search_hit hit_rank="1" peptide="YFHHTEYMR" protein="sim|S027|SIM27" calc_neutral_pep_mass="1282.55533">
<search_score name="expect" value="5.7234e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.374.374.2" start_scan="374" end_scan="374" precursor_neutral_mass="1985.89907" assumed_charge="2" index="374"><search_result>
<search_hit hit_rank="1" peptide="YNYFSWFAYDQQQVK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1985.89481">
<search_score name="expect" value="1.6479e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.375.375.2" start_scan="375" end_scan="375" precursor_neutral_mass="992.47301" assumed_charge="2" index="375"><search_result>
<search_hit hit_rank="1" peptide="WFNTNPSK" protein="sim|S000|SIM0" calc_neutral_pep_mass="992.47158">
<search_score name="expect" value="3.3223e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.376.376.3" start_scan="376" end_scan="376" precursor_neutral_mass="1955.91070" assumed_charge="3" index="376"><search_result>
<search_hit hit_rank="1" peptide="LTQQDTSQHTTQPNAMR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1955.91194">
<search_score name="expect" value="1.1018e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.377.377.2" start_scan="377" end_scan="377" precursor_neutral_mass="992.47187" assumed_charge="2" index="377"><search_result>
<search_hit hit_rank="1" peptide="WFNTNPSK" protein="sim|S000|SIM0" calc_neutral_pep_mass="992.47158">
<search_score name="expect" value="4.9067e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.378.378.3" start_scan="378" end_scan="378" precursor_neutral_mass="1983.89470" assumed_charge="3" index="378"><search_result>
<search_hit hit_rank="1" peptide="GDAFPNDVVNPDWEPGQK" protein="sim|S000|SIM0" calc_neutral_pep_mass="1983.89627">
<search_score name="expect" value="6.9029e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.379.379.3" start_scan="379" end_scan="379" precursor_neutral_mass="1849.83211" assumed_charge="3" index="379"><search_result>
<search_hit hit_rank="1" peptide="DLTHMMNAHNQGWPAK" protein="sim|chance" calc_neutral_pep_mass="1849.83521">
<search_score name="expect" value="3.2387e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.380.380.2" start_scan="380" end_scan="380" precursor_neutral_mass="922.52141" assumed_charge="2" index="380"><search_result>
<search_hit hit_rank="1" peptide="GGAAPQPVVK" protein="sim|S011|SIM11" calc_neutral_pep_mass="922.52362">
<search_score name="expect" value="9.0599e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.381.381.3" start_scan="381" end_scan="381" precursor_neutral_mass="1936.82353" assumed_charge="3" index="381"><search_result>
<search_hit hit_rank="1" peptide="MSEEAGNWHMWFPTSK" protein="sim|chance" calc_neutral_pep_mass="1936.82364">
<search_score name="expect" value="3.9813e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.382.382.2" start_scan="382" end_scan="382" precursor_neutral_mass="1143.52309" assumed_charge="2" index="382"><search_result>
<search_hit hit_rank="1" peptide="THHQYAMTR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1143.52436">
<search_score name="expect" value="1.0951e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.383.383.2" start_scan="383" end_scan="383" precursor_neutral_mass="1810.74507" assumed_charge="2" index="383"><search_result>
<search_hit hit_rank="1" peptide="SYTADTEYQQFGDMR" protein="sim|chance" calc_neutral_pep_mass="1810.74683">
<search_score name="expect" value="8.9537e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.384.384.2" start_scan="384" end_scan="384" precursor_neutral_mass="1624.78517" assumed_charge="2" index="384"><search_result>
<search_hit hit_rank="1" peptide="EPEQSTHMLNLQAK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1624.78791">
<search_score name="expect" value="1.3769e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.385.385.2" start_scan="385" end_scan="385" precursor_neutral_mass="1624.78927" assumed_charge="2" index="385"><search_result>
<search_hit hit_rank="1" peptide="EPEQSTHMLNLQAK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1624.78791">
<search_score name="expect" value="7.5975e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.386.386.2" start_scan="386" end_scan="386" precursor_neutral_mass="1296.57513" assumed_charge="2" index="386"><search_result>
<search_hit hit_rank="1" peptide="SDELAEMTHHK" protein="sim|chance" calc_neutral_pep_mass="1296.57685">
<search_score name="expect" value="9.0540e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.387.387.2" start_scan="387" end_scan="387" precursor_neutral_mass="1296.61195" assumed_charge="2" index="387"><search_result>
<search_hit hit_rank="1" peptide="AHHWTAQYQR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1296.61120">
<search_score name="expect" value="2.8936e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.388.388.2" start_scan="388" end_scan="388" precursor_neutral_mass="1624.78627" assumed_charge="2" index="388"><search_result>
<search_hit hit_rank="1" peptide="EPEQSTHMLNLQAK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1624.78791">
<search_score name="expect" value="2.4275e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.389.389.2" start_scan="389" end_scan="389" precursor_neutral_mass="922.52329" assumed_charge="2" index="389"><search_result>
<search_hit hit_rank="1" peptide="GGAAPQPVVK" protein="sim|S011|SIM11" calc_neutral_pep_mass="922.52362">
<search_score name="expect" value="6.3907e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.390.390.2" start_scan="390" end_scan="390" precursor_neutral_mass="1624.78331" assumed_charge="2" index="390"><search_result>
<search_hit hit_rank="1" peptide="EPEQSTHMLNLQAK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1624.78791">
<search_score name="expect" value="1.9536e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.391.391.3" start_scan="391" end_scan="391" precursor_neutral_mass="1994.95603" assumed_charge="3" index="391"><search_result>
<search_hit hit_rank="1" peptide="QYTGVWSQSVHQWHPR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1994.94998">
<search_score name="expect" value="6.9212e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.392.392.2" start_scan="392" end_scan="392" precursor_neutral_mass="1541.70101" assumed_charge="2" index="392"><search_result>
<search_hit hit_rank="1" peptide="TFNAMGQMTWDLK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1541.70067">
<search_score name="expect" value="1.1149e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.394.394.2" start_scan="394" end_scan="394" precursor_neutral_mass="1281.54293" assumed_charge="2" index="394"><search_result>
<search_hit hit_rank="1" peptide="SMYDWYVYR" protein="sim|S013|SIM13" calc_neutral_pep_mass="1281.54884">
<search_score name="expect" value="3.3805e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.395.395.3" start_scan="395" end_scan="395" precursor_neutral_mass="2194.94152" assumed_charge="3" index="395"><search_result>
<search_hit hit_rank="1" peptide="MAHWPEGSVYDFFHTEDK" protein="sim|S011|SIM11" calc_neutral_pep_mass="2194.94184">
<search_score name="expect" value="9.2978e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.396.396.2" start_scan="396" end_scan="396" precursor_neutral_mass="1120.55569" assumed_charge="2" index="396"><search_result>
<search_hit hit_rank="1" peptide="PTLFHYDTK" protein="sim|S009|SIM9" calc_neutral_pep_mass="1120.55531">
<search_score name="expect" value="2.2262e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.397.397.2" start_scan="397" end_scan="397" precursor_neutral_mass="1361.55693" assumed_charge="2" index="397"><search_result>
<search_hit hit_rank="1" peptide="YNYEMDDSAVR" protein="sim|S026|SIM26" calc_neutral_pep_mass="1361.55578">
<search_score name="expect" value="2.4592e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.398.398.2" start_scan="398" end_scan="398" precursor_neutral_mass="1361.55511" assumed_charge="2" index="398"><search_result>
<search_hit hit_rank="1" peptide="YNYEMDDSAVR" protein="sim|S026|SIM26" calc_neutral_pep_mass="1361.55578">
<search_score name="expect" value="3.3818e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.399.399.2" start_scan="399" end_scan="399" precursor_neutral_mass="1113.52583" assumed_charge="2" index="399"><search_result>
<search_hit hit_rank="1" peptide="THPALMSDSR" protein="sim|chance" calc_neutral_pep_mass="1113.52369">
<search_score name="expect" value="4.4647e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.400.400.2" start_scan="400" end_scan="400" precursor_neutral_mass="920.44957" assumed_charge="2" index="400"><search_result>
<search_hit hit_rank="1" peptide="PPPGPDWR" protein="DECOY_sim|chance" calc_neutral_pep_mass="920.45045">
<search_score name="expect" value="1.6937e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.401.401.2" start_scan="401" end_scan="401" precursor_neutral_mass="1867.80109" assumed_charge="2" index="401"><search_result>
<search_hit hit_rank="1" peptide="TFNDMWAYFFEQNR" protein="sim|chance" calc_neutral_pep_mass="1867.79880">
<search_score name="expect" value="5.6802e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.402.402.2" start_scan="402" end_scan="402" precursor_neutral_mass="1282.61755" assumed_charge="2" index="402"><search_result>
<search_hit hit_rank="1" peptide="NDLGPTLSDSHK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1282.61534">
<search_score name="expect" value="5.8906e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.403.403.2" start_scan="403" end_scan="403" precursor_neutral_mass="1620.77095" assumed_charge="2" index="403"><search_result>
<search_hit hit_rank="1" peptide="MWATLYWVHQMR" protein="sim|chance" calc_neutral_pep_mass="1620.76936">
<search_score name="expect" value="6.2360e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.404.404.2" start_scan="404" end_scan="404" precursor_neutral_mass="1560.68617" assumed_charge="2" index="404"><search_result>
<search_hit hit_rank="1" peptide="WYVPMWMETYR" protein="sim|chance" calc_neutral_pep_mass="1560.68938">
<search_score name="expect" value="2.1322e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.405.405.2" start_scan="405" end_scan="405" precursor_neutral_mass="946.46365" assumed_charge="2" index="405"><search_result>
<search_hit hit_rank="1" peptide="TNLQNMAR" protein="DECOY_sim|chance" calc_neutral_pep_mass="946.46545">
<search_score name="expect" value="7.2672e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.406.406.2" start_scan="406" end_scan="406" precursor_neutral_mass="1040.46509" assumed_charge="2" index="406"><search_result>
<search_hit hit_rank="1" peptide="STMYPEWK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1040.46372">
<search_score name="expect" value="7.6407e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.407.407.2" start_scan="407" end_scan="407" precursor_neutral_mass="1342.70999" assumed_charge="2" index="407"><search_result>
<search_hit hit_rank="1" peptide="VTVLVDSAESAPR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1342.70924">
<search_score name="expect" value="7.3773e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.408.408.2" start_scan="408" end_scan="408" precursor_neutral_mass="1964.82539" assumed_charge="2" index="408"><search_result>
<search_hit hit_rank="1" peptide="FFNEWDQLEHTNDDR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1964.82892">
<search_score name="expect" value="4.6074e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.409.409.2" start_scan="409" end_scan="409" precursor_neutral_mass="1260.52039" assumed_charge="2" index="409"><search_result>
<search_hit hit_rank="1" peptide="MDTDWTHAER" protein="sim|S020|SIM20" calc_neutral_pep_mass="1260.51934">
<search_score name="expect" value="2.2793e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.410.410.3" start_scan="410" end_scan="410" precursor_neutral_mass="1846.84465" assumed_charge="3" index="410"><search_result>
<search_hit hit_rank="1" peptide="FWYDLSVTTVDDGMAK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1846.84475">
<search_score name="expect" value="9.9520e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.411.411.2" start_scan="411" end_scan="411" precursor_neutral_mass="1641.75731" assumed_charge="2" index="411"><search_result>
<search_hit hit_rank="1" peptide="HWGAPGEGWFEELK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1641.75759">
<search_score name="expect" value="4.7306e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.412.412.2" start_scan="412" end_scan="412" precursor_neutral_mass="1964.82527" assumed_charge="2" index="412"><search_result>
<search_hit hit_rank="1" peptide="FFNEWDQLEHTNDDR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1964.82892">
<search_score name="expect" value="8.4681e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.413.413.2" start_scan="413" end_scan="413" precursor_neutral_mass="1964.82893" assumed_charge="2" index="413"><search_result>
<search_hit hit_rank="1" peptide="FFNEWDQLEHTNDDR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1964.82892">
<search_score name="expect" value="4.1516e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.415.415.3" start_scan="415" end_scan="415" precursor_neutral_mass="2154.94207" assumed_charge="3" index="415"><search_result>
<search_hit hit_rank="1" peptide="NFFVQEMWDHFWPNMK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2154.94442">
<search_score name="expect" value="9.8904e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.416.416.2" start_scan="416" end_scan="416" precursor_neutral_mass="993.47767" assumed_charge="2" index="416"><search_result>
<search_hit hit_rank="1" peptide="WAHQEPAR" protein="sim|S000|SIM0" calc_neutral_pep_mass="993.47806">
<search_score name="expect" value="4.3267e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.417.417.2" start_scan="417" end_scan="417" precursor_neutral_mass="1529.77443" assumed_charge="2" index="417"><search_result>
<search_hit hit_rank="1" peptide="TTPHGQALQQFFR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1529.77391">
<search_score name="expect" value="3.3958e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.418.418.2" start_scan="418" end_scan="418" precursor_neutral_mass="1115.48275" assumed_charge="2" index="418"><search_result>
<search_hit hit_rank="1" peptide="AWESNMHNK" protein="sim|S006|SIM6" calc_neutral_pep_mass="1115.48183">
<search_score name="expect" value="4.2011e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.419.419.2" start_scan="419" end_scan="419" precursor_neutral_mass="1656.72621" assumed_charge="2" index="419"><search_result>
<search_hit hit_rank="1" peptide="WSFAWNNDFTDVR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1656.73210">
<search_score name="expect" value="2.8350e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.420.420.2" start_scan="420" end_scan="420" precursor_neutral_mass="1585.78585" assumed_charge="2" index="420"><search_result>
<search_hit hit_rank="1" peptide="NTESFTPWVQHLK" protein="sim|chance" calc_neutral_pep_mass="1585.78889">
<search_score name="expect" value="5.9704e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.421.421.2" start_scan="421" end_scan="421" precursor_neutral_mass="1529.77239" assumed_charge="2" index="421"><search_result>
<search_hit hit_rank="1" peptide="TTPHGQALQQFFR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1529.77391">
<search_score name="expect" value="4.5186e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.422.422.3" start_scan="422" end_scan="422" precursor_neutral_mass="1903.93147" assumed_charge="3" index="422"><search_result>
<search_hit hit_rank="1" peptide="PGGALWTYQMWVDVGPK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1903.92909">
<search_score name="expect" value="6.4998e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.423.423.2" start_scan="423" end_scan="423" precursor_neutral_mass="1841.80773" assumed_charge="2" index="423"><search_result>
<search_hit hit_rank="1" peptide="HAEFMYFAGQYWHR" protein="sim|S028|SIM28" calc_neutral_pep_mass="1841.80964">
<search_score name="expect" value="9.3288e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.424.424.2" start_scan="424" end_scan="424" precursor_neutral_mass="1442.63455" assumed_charge="2" index="424"><search_result>
<search_hit hit_rank="1" peptide="YICDNQDTISSK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1442.63476">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="3.1074e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.425.425.2" start_scan="425" end_scan="425" precursor_neutral_mass="1545.69637" assumed_charge="2" index="425"><search_result>
<search_hit hit_rank="1" peptide="QHDPPMVTFMSEK" protein="sim|S000|SIM0" calc_neutral_pep_mass="1545.69559">
<search_score name="expect" value="3.9265e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.427.427.2" start_scan="427" end_scan="427" precursor_neutral_mass="1442.63761" assumed_charge="2" index="427"><search_result>
<search_hit hit_rank="1" peptide="YICDNQDTISSK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1442.63476">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="9.3798e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.428.428.2" start_scan="428" end_scan="428" precursor_neutral_mass="1442.63585" assumed_charge="2" index="428"><search_result>
<search_hit hit_rank="1" peptide="YICDNQDTISSK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1442.63476">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="2.8871e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.430.430.2" start_scan="430" end_scan="430" precursor_neutral_mass="1442.63389" assumed_charge="2" index="430"><search_result>
<search_hit hit_rank="1" peptide="YICDNQDTISSK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1442.63476">
<modification_info><mod_aminoacid_mass position="3" mass="160.03065"/></modification_info>
<search_score name="expect" value="7.4261e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.431.431.2" start_scan="431" end_scan="431" precursor_neutral_mass="1147.58183" assumed_charge="2" index="431"><search_result>
<search_hit hit_rank="1" peptide="GLAMPYNGAVR" protein="sim|S010|SIM10" calc_neutral_pep_mass="1147.58081">
<search_score name="expect" value="7.1088e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.432.432.2" start_scan="432" end_scan="432" precursor_neutral_mass="824.40259" assumed_charge="2" index="432"><search_result>
<search_hit hit_rank="1" peptide="SYGGQVSK" protein="sim|S004|SIM4" calc_neutral_pep_mass="824.40283">
<search_score name="expect" value="1.1989e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.433.433.2" start_scan="433" end_scan="433" precursor_neutral_mass="1334.62607" assumed_charge="2" index="433"><search_result>
<search_hit hit_rank="1" peptide="LVDMHETTYAR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1334.62889">
<search_score name="expect" value="1.0254e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.434.434.3" start_scan="434" end_scan="434" precursor_neutral_mass="1875.80191" assumed_charge="3" index="434"><search_result>
<search_hit hit_rank="1" peptide="ANEQSSTMVDPGNDNAAR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1875.80172">
<search_score name="expect" value="1.7021e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.435.435.2" start_scan="435" end_scan="435" precursor_neutral_mass="1261.64621" assumed_charge="2" index="435"><search_result>
<search_hit hit_rank="1" peptide="WVMSVWWLR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1261.64302">
<search_score name="expect" value="1.1643e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.436.436.3" start_scan="436" end_scan="436" precursor_neutral_mass="1670.83858" assumed_charge="3" index="436"><search_result>
<search_hit hit_rank="1" peptide="VTHLPQFAQGSASSNK" protein="sim|chance" calc_neutral_pep_mass="1670.83763">
<search_score name="expect" value="4.1451e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.437.437.2" start_scan="437" end_scan="437" precursor_neutral_mass="1261.64357" assumed_charge="2" index="437"><search_result>
<search_hit hit_rank="1" peptide="WVMSVWWLR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1261.64302">
<search_score name="expect" value="6.4260e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.438.438.2" start_scan="438" end_scan="438" precursor_neutral_mass="1468.77277" assumed_charge="2" index="438"><search_result>
<search_hit hit_rank="1" peptide="LSQAWFSGVYALK" protein="sim|S003|SIM3" calc_neutral_pep_mass="1468.77145">
<search_score name="expect" value="1.2790e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.439.439.2" start_scan="439" end_scan="439" precursor_neutral_mass="1009.52257" assumed_charge="2" index="439"><search_result>
<search_hit hit_rank="1" peptide="SYDLLPFR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1009.52328">
<search_score name="expect" value="3.3896e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.440.440.2" start_scan="440" end_scan="440" precursor_neutral_mass="1009.52281" assumed_charge="2" index="440"><search_result>
<search_hit hit_rank="1" peptide="SYDLLPFR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1009.52328">
<search_score name="expect" value="1.4403e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.441.441.3" start_scan="441" end_scan="441" precursor_neutral_mass="1751.81476" assumed_charge="3" index="441"><search_result>
<search_hit hit_rank="1" peptide="EFNPFSFPQGDGVSPK" protein="sim|chance" calc_neutral_pep_mass="1751.81550">
<search_score name="expect" value="9.2040e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.443.443.2" start_scan="443" end_scan="443" precursor_neutral_mass="1762.76549" assumed_charge="2" index="443"><search_result>
<search_hit hit_rank="1" peptide="WNPDSSLMWYSYSK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1762.76611">
<search_score name="expect" value="1.4802e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.446.446.2" start_scan="446" end_scan="446" precursor_neutral_mass="1211.51493" assumed_charge="2" index="446"><search_result>
<search_hit hit_rank="1" peptide="NDDVQFSMEK" protein="sim|chance" calc_neutral_pep_mass="1211.51285">
<search_score name="expect" value="6.1274e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.447.447.3" start_scan="447" end_scan="447" precursor_neutral_mass="1919.90674" assumed_charge="3" index="447"><search_result>
<search_hit hit_rank="1" peptide="AQPLYLFGSHDEMVGEK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1919.90875">
<search_score name="expect" value="9.0250e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.448.448.2" start_scan="448" end_scan="448" precursor_neutral_mass="1419.74125" assumed_charge="2" index="448"><search_result>
<search_hit hit_rank="1" peptide="HQFNAVLPVHMK" protein="sim|chance" calc_neutral_pep_mass="1419.74452">
<search_score name="expect" value="5.5369e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.449.449.2" start_scan="449" end_scan="449" precursor_neutral_mass="1544.76741" assumed_charge="2" index="449"><search_result>
<search_hit hit_rank="1" peptide="HAPWWPQSNPVAR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1544.76368">
<search_score name="expect" value="1.9836e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.450.450.2" start_scan="450" end_scan="450" precursor_neutral_mass="1150.54487" assumed_charge="2" index="450"><search_result>
<search_hit hit_rank="1" peptide="HMAGHSWAVR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1150.54543">
<search_score name="expect" value="8.2162e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.451.451.2" start_scan="451" end_scan="451" precursor_neutral_mass="978.49147" assumed_charge="2" index="451"><search_result>
<search_hit hit_rank="1" peptide="FWTDVGVR" protein="sim|S027|SIM27" calc_neutral_pep_mass="978.49232">
<search_score name="expect" value="1.3383e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.452.452.2" start_scan="452" end_scan="452" precursor_neutral_mass="1581.68465" assumed_charge="2" index="452"><search_result>
<search_hit hit_rank="1" peptide="TGNAMGWQTTDSASR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1581.68417">
<search_score name="expect" value="5.7747e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.453.453.3" start_scan="453" end_scan="453" precursor_neutral_mass="2188.04644" assumed_charge="3" index="453"><search_result>
<search_hit hit_rank="1" peptide="VDLFDWAAVSWSHPQQFR" protein="DECOY_sim|chance" calc_neutral_pep_mass="2188.04902">
<search_score name="expect" value="9.8041e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.454.454.2" start_scan="454" end_scan="454" precursor_neutral_mass="1167.54775" assumed_charge="2" index="454"><search_result>
<search_hit hit_rank="1" peptide="TEANDPGLHSK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1167.55202">
<search_score name="expect" value="9.1921e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.455.455.2" start_scan="455" end_scan="455" precursor_neutral_mass="1832.81585" assumed_charge="2" index="455"><search_result>
<search_hit hit_rank="1" peptide="AWYGWGEHFMMPPPK" protein="sim|S021|SIM21" calc_neutral_pep_mass="1832.81670">
<search_score name="expect" value="1.6302e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.456.456.2" start_scan="456" end_scan="456" precursor_neutral_mass="1059.56985" assumed_charge="2" index="456"><search_result>
<search_hit hit_rank="1" peptide="LANFVSPNAK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1059.57129">
<search_score name="expect" value="2.5289e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.457.457.2" start_scan="457" end_scan="457" precursor_neutral_mass="955.48783" assumed_charge="2" index="457"><search_result>
<search_hit hit_rank="1" peptide="MTYMVALK" protein="sim|S015|SIM15" calc_neutral_pep_mass="955.48710">
<search_score name="expect" value="3.3799e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.458.458.2" start_scan="458" end_scan="458" precursor_neutral_mass="1059.57031" assumed_charge="2" index="458"><search_result>
<search_hit hit_rank="1" peptide="LANFVSPNAK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1059.57129">
<search_score name="expect" value="1.8044e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.459.459.2" start_scan="459" end_scan="459" precursor_neutral_mass="1059.57185" assumed_charge="2" index="459"><search_result>
<search_hit hit_rank="1" peptide="LANFVSPNAK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1059.57129">
<search_score name="expect" value="1.5746e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.460.460.2" start_scan="460" end_scan="460" precursor_neutral_mass="1059.57433" assumed_charge="2" index="460"><search_result>
<search_hit hit_rank="1" peptide="LANFVSPNAK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1059.57129">
<search_score name="expect" value="2.1717e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.461.461.2" start_scan="461" end_scan="461" precursor_neutral_mass="982.48907" assumed_charge="2" index="461"><search_result>
<search_hit hit_rank="1" peptide="GETFFQVR" protein="sim|S019|SIM19" calc_neutral_pep_mass="982.48723">
<search_score name="expect" value="3.1388e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.462.462.2" start_scan="462" end_scan="462" precursor_neutral_mass="1293.61385" assumed_charge="2" index="462"><search_result>
<search_hit hit_rank="1" peptide="FNYGETWHLK" protein="sim|S017|SIM17" calc_neutral_pep_mass="1293.61422">
<search_score name="expect" value="7.6250e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.463.463.2" start_scan="463" end_scan="463" precursor_neutral_mass="982.48811" assumed_charge="2" index="463"><search_result>
<search_hit hit_rank="1" peptide="GETFFQVR" protein="sim|S019|SIM19" calc_neutral_pep_mass="982.48723">
<search_score name="expect" value="1.8497e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.464.464.2" start_scan="464" end_scan="464" precursor_neutral_mass="1475.71309" assumed_charge="2" index="464"><search_result>
<search_hit hit_rank="1" peptide="SWWQLSFVMHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1475.71322">
<search_score name="expect" value="1.0955e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.465.465.2" start_scan="465" end_scan="465" precursor_neutral_mass="1656.75969" assumed_charge="2" index="465"><search_result>
<search_hit hit_rank="1" peptide="PLEYMHYSYEVAR" protein="sim|chance" calc_neutral_pep_mass="1656.76063">
<search_score name="expect" value="9.3825e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.466.466.2" start_scan="466" end_scan="466" precursor_neutral_mass="1475.71333" assumed_charge="2" index="466"><search_result>
<search_hit hit_rank="1" peptide="SWWQLSFVMHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1475.71322">
<search_score name="expect" value="2.9163e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.467.467.2" start_scan="467" end_scan="467" precursor_neutral_mass="1619.74751" assumed_charge="2" index="467"><search_result>
<search_hit hit_rank="1" peptide="NNHMSHSNNLEPVK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1619.74744">
<search_score name="expect" value="3.5440e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.468.468.2" start_scan="468" end_scan="468" precursor_neutral_mass="1619.74723" assumed_charge="2" index="468"><search_result>
<search_hit hit_rank="1" peptide="NNHMSHSNNLEPVK" protein="sim|S002|SIM2" calc_neutral_pep_mass="1619.74744">
<search_score name="expect" value="8.1035e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.469.469.2" start_scan="469" end_scan="469" precursor_neutral_mass="1578.80635" assumed_charge="2" index="469"><search_result>
<search_hit hit_rank="1" peptide="PFLWLTMMWVQK" protein="sim|chance" calc_neutral_pep_mass="1578.80910">
<search_score name="expect" value="5.1274e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.470.470.2" start_scan="470" end_scan="470" precursor_neutral_mass="1475.71309" assumed_charge="2" index="470"><search_result>
<search_hit hit_rank="1" peptide="SWWQLSFVMHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1475.71322">
<search_score name="expect" value="5.2363e-11"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.471.471.2" start_scan="471" end_scan="471" precursor_neutral_mass="1475.71195" assumed_charge="2" index="471"><search_result>
<search_hit hit_rank="1" peptide="SWWQLSFVMHR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1475.71322">
<search_score name="expect" value="1.9409e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.473.473.2" start_scan="473" end_scan="473" precursor_neutral_mass="1491.63271" assumed_charge="2" index="473"><search_result>
<search_hit hit_rank="1" peptide="DVPDQDTMHSGYK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1491.63001">
<search_score name="expect" value="1.1856e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.474.474.2" start_scan="474" end_scan="474" precursor_neutral_mass="1344.63781" assumed_charge="2" index="474"><search_result>
<search_hit hit_rank="1" peptide="VEDQQPEHHVK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1344.64223">
<search_score name="expect" value="1.0755e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.475.475.2" start_scan="475" end_scan="475" precursor_neutral_mass="1344.63995" assumed_charge="2" index="475"><search_result>
<search_hit hit_rank="1" peptide="VEDQQPEHHVK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1344.64223">
<search_score name="expect" value="9.7502e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.476.476.2" start_scan="476" end_scan="476" precursor_neutral_mass="1344.64349" assumed_charge="2" index="476"><search_result>
<search_hit hit_rank="1" peptide="VEDQQPEHHVK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1344.64223">
<search_score name="expect" value="6.0144e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.477.477.2" start_scan="477" end_scan="477" precursor_neutral_mass="1344.64109" assumed_charge="2" index="477"><search_result>
<search_hit hit_rank="1" peptide="VEDQQPEHHVK" protein="sim|S024|SIM24" calc_neutral_pep_mass="1344.64223">
<search_score name="expect" value="3.3370e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.478.478.2" start_scan="478" end_scan="478" precursor_neutral_mass="1743.85925" assumed_charge="2" index="478"><search_result>
<search_hit hit_rank="1" peptide="MLHNLFPNPYANWK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1743.85553">
<search_score name="expect" value="3.1910e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.479.479.2" start_scan="479" end_scan="479" precursor_neutral_mass="1091.54955" assumed_charge="2" index="479"><search_result>
<search_hit hit_rank="1" peptide="QWGYVQGVR" protein="sim|S016|SIM16" calc_neutral_pep_mass="1091.55123">
<search_score name="expect" value="6.2480e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.480.480.2" start_scan="480" end_scan="480" precursor_neutral_mass="1566.70393" assumed_charge="2" index="480"><search_result>
<search_hit hit_rank="1" peptide="YLHGWDYADATQK" protein="sim|chance" calc_neutral_pep_mass="1566.71031">
<search_score name="expect" value="5.8492e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.481.481.2" start_scan="481" end_scan="481" precursor_neutral_mass="1152.58445" assumed_charge="2" index="481"><search_result>
<search_hit hit_rank="1" peptide="PNPWFTVHR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1152.58286">
<search_score name="expect" value="6.2028e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.482.482.2" start_scan="482" end_scan="482" precursor_neutral_mass="1661.69867" assumed_charge="2" index="482"><search_result>
<search_hit hit_rank="1" peptide="WAQNDDDADMGPLSK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1661.69915">
<search_score name="expect" value="6.0314e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.483.483.2" start_scan="483" end_scan="483" precursor_neutral_mass="1255.65777" assumed_charge="2" index="483"><search_result>
<search_hit hit_rank="1" peptide="TTSYQQLFLR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1255.65609">
<search_score name="expect" value="2.4749e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.484.484.2" start_scan="484" end_scan="484" precursor_neutral_mass="1661.69663" assumed_charge="2" index="484"><search_result>
<search_hit hit_rank="1" peptide="WAQNDDDADMGPLSK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1661.69915">
<search_score name="expect" value="1.1681e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.485.485.2" start_scan="485" end_scan="485" precursor_neutral_mass="1661.70035" assumed_charge="2" index="485"><search_result>
<search_hit hit_rank="1" peptide="WAQNDDDADMGPLSK" protein="sim|S019|SIM19" calc_neutral_pep_mass="1661.69915">
<search_score name="expect" value="1.2852e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.486.486.3" start_scan="486" end_scan="486" precursor_neutral_mass="1931.90656" assumed_charge="3" index="486"><search_result>
<search_hit hit_rank="1" peptide="HAVTHYHPTEGAGQYHK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1931.90269">
<search_score name="expect" value="6.0190e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.487.487.2" start_scan="487" end_scan="487" precursor_neutral_mass="1255.65475" assumed_charge="2" index="487"><search_result>
<search_hit hit_rank="1" peptide="TTSYQQLFLR" protein="sim|S023|SIM23" calc_neutral_pep_mass="1255.65609">
<search_score name="expect" value="3.8011e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.488.488.2" start_scan="488" end_scan="488" precursor_neutral_mass="1157.63807" assumed_charge="2" index="488"><search_result>
<search_hit hit_rank="1" peptide="PFWLLFHAK" protein="sim|S013|SIM13" calc_neutral_pep_mass="1157.63859">
<search_score name="expect" value="1.5582e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.489.489.2" start_scan="489" end_scan="489" precursor_neutral_mass="1561.77987" assumed_charge="2" index="489"><search_result>
<search_hit hit_rank="1" peptide="THHDHHYYLVLK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1561.77900">
<search_score name="expect" value="8.3002e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.490.490.2" start_scan="490" end_scan="490" precursor_neutral_mass="1561.77655" assumed_charge="2" index="490"><search_result>
<search_hit hit_rank="1" peptide="THHDHHYYLVLK" protein="sim|S012|SIM12" calc_neutral_pep_mass="1561.77900">
<search_score name="expect" value="5.2233e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.491.491.2" start_scan="491" end_scan="491" precursor_neutral_mass="1094.44451" assumed_charge="2" index="491"><search_result>
<search_hit hit_rank="1" peptide="HFMMQMDR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1094.44598">
<search_score name="expect" value="1.8518e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.492.492.2" start_scan="492" end_scan="492" precursor_neutral_mass="1094.44727" assumed_charge="2" index="492"><search_result>
<search_hit hit_rank="1" peptide="HFMMQMDR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1094.44598">
<search_score name="expect" value="1.7516e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.493.493.3" start_scan="493" end_scan="493" precursor_neutral_mass="1651.82089" assumed_charge="3" index="493"><search_result>
<search_hit hit_rank="1" peptide="LGGPYNGVAAEQYVSK" protein="sim|S011|SIM11" calc_neutral_pep_mass="1651.82059">
<search_score name="expect" value="6.6976e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.494.494.2" start_scan="494" end_scan="494" precursor_neutral_mass="1130.53011" assumed_charge="2" index="494"><search_result>
<search_hit hit_rank="1" peptide="MQEPPDVSTK" protein="sim|S013|SIM13" calc_neutral_pep_mass="1130.52777">
<search_score name="expect" value="7.2276e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.495.495.3" start_scan="495" end_scan="495" precursor_neutral_mass="1966.89748" assumed_charge="3" index="495"><search_result>
<search_hit hit_rank="1" peptide="NAFQWWTDNPLSFADR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1966.89621">
<search_score name="expect" value="3.3218e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.497.497.2" start_scan="497" end_scan="497" precursor_neutral_mass="1260.65001" assumed_charge="2" index="497"><search_result>
<search_hit hit_rank="1" peptide="LNALLQTDSMR" protein="sim|S001|SIM1" calc_neutral_pep_mass="1260.64962">
<search_score name="expect" value="5.4216e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.498.498.2" start_scan="498" end_scan="498" precursor_neutral_mass="1566.73717" assumed_charge="2" index="498"><search_result>
<search_hit hit_rank="1" peptide="DAFLGSFLYEYSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1566.73546">
<search_score name="expect" value="1.1487e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.500.500.2" start_scan="500" end_scan="500" precursor_neutral_mass="1566.73345" assumed_charge="2" index="500"><search_result>
<search_hit hit_rank="1" peptide="DAFLGSFLYEYSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1566.73546">
<search_score name="expect" value="1.9563e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.501.501.3" start_scan="501" end_scan="501" precursor_neutral_mass="2058.92260" assumed_charge="3" index="501"><search_result>
<search_hit hit_rank="1" peptide="FMFEFVQTQDSGWYFK" protein="sim|S023|SIM23" calc_neutral_pep_mass="2058.91859">
<search_score name="expect" value="4.4635e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.502.502.2" start_scan="502" end_scan="502" precursor_neutral_mass="1566.73307" assumed_charge="2" index="502"><search_result>
<search_hit hit_rank="1" peptide="DAFLGSFLYEYSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1566.73546">
<search_score name="expect" value="1.7691e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.503.503.3" start_scan="503" end_scan="503" precursor_neutral_mass="1942.90438" assumed_charge="3" index="503"><search_result>
<search_hit hit_rank="1" peptide="FDPAWMHDSLFQPQPK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1942.90360">
<search_score name="expect" value="4.6854e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.504.504.2" start_scan="504" end_scan="504" precursor_neutral_mass="1009.41283" assumed_charge="2" index="504"><search_result>
<search_hit hit_rank="1" peptide="AMNSSESER" protein="sim|S005|SIM5" calc_neutral_pep_mass="1009.41347">
<search_score name="expect" value="3.2066e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.505.505.2" start_scan="505" end_scan="505" precursor_neutral_mass="1816.79405" assumed_charge="2" index="505"><search_result>
<search_hit hit_rank="1" peptide="FEDYFEAFFSPQYK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1816.79845">
<search_score name="expect" value="4.5002e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.506.506.2" start_scan="506" end_scan="506" precursor_neutral_mass="974.53967" assumed_charge="2" index="506"><search_result>
<search_hit hit_rank="1" peptide="LVTSVNSQK" protein="DECOY_sim|chance" calc_neutral_pep_mass="974.53966">
<search_score name="expect" value="8.8804e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.507.507.2" start_scan="507" end_scan="507" precursor_neutral_mass="1238.72575" assumed_charge="2" index="507"><search_result>
<search_hit hit_rank="1" peptide="HVHVHLLSAVK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1238.72478">
<search_score name="expect" value="1.5879e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.510.510.2" start_scan="510" end_scan="510" precursor_neutral_mass="1251.54973" assumed_charge="2" index="510"><search_result>
<search_hit hit_rank="1" peptide="ETNDYPPNFR" protein="sim|S029|SIM29" calc_neutral_pep_mass="1251.55202">
<search_score name="expect" value="7.1557e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.511.511.2" start_scan="511" end_scan="511" precursor_neutral_mass="1123.49769" assumed_charge="2" index="511"><search_result>
<search_hit hit_rank="1" peptide="EFFTDFYR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1123.49746">
<search_score name="expect" value="3.8013e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.512.512.2" start_scan="512" end_scan="512" precursor_neutral_mass="1109.56083" assumed_charge="2" index="512"><search_result>
<search_hit hit_rank="1" peptide="QNVVAGFYGR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1109.56179">
<search_score name="expect" value="6.2216e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.513.513.2" start_scan="513" end_scan="513" precursor_neutral_mass="1109.55939" assumed_charge="2" index="513"><search_result>
<search_hit hit_rank="1" peptide="QNVVAGFYGR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1109.56179">
<search_score name="expect" value="1.9323e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.514.514.2" start_scan="514" end_scan="514" precursor_neutral_mass="1123.49681" assumed_charge="2" index="514"><search_result>
<search_hit hit_rank="1" peptide="EFFTDFYR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1123.49746">
<search_score name="expect" value="4.2247e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.515.515.2" start_scan="515" end_scan="515" precursor_neutral_mass="1285.59411" assumed_charge="2" index="515"><search_result>
<search_hit hit_rank="1" peptide="VEQYDVNTYR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1285.59388">
<search_score name="expect" value="8.3336e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.516.516.2" start_scan="516" end_scan="516" precursor_neutral_mass="1955.89823" assumed_charge="2" index="516"><search_result>
<search_hit hit_rank="1" peptide="PFWHFTWQMNLMYR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1955.89635">
<search_score name="expect" value="2.6114e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.517.517.2" start_scan="517" end_scan="517" precursor_neutral_mass="1638.77321" assumed_charge="2" index="517"><search_result>
<search_hit hit_rank="1" peptide="HTTLAWTAPQDQDR" protein="sim|S007|SIM7" calc_neutral_pep_mass="1638.77503">
<search_score name="expect" value="1.2125e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.518.518.2" start_scan="518" end_scan="518" precursor_neutral_mass="1309.61877" assumed_charge="2" index="518"><search_result>
<search_hit hit_rank="1" peptide="WNSAFPGYNVR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1309.62037">
<search_score name="expect" value="3.6920e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.519.519.2" start_scan="519" end_scan="519" precursor_neutral_mass="1493.69785" assumed_charge="2" index="519"><search_result>
<search_hit hit_rank="1" peptide="GEEVLFYQMHNK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1493.69730">
<search_score name="expect" value="9.6994e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.520.520.3" start_scan="520" end_scan="520" precursor_neutral_mass="2262.11185" assumed_charge="3" index="520"><search_result>
<search_hit hit_rank="1" peptide="VHHHWFAGHVHNPLFWNK" protein="sim|S021|SIM21" calc_neutral_pep_mass="2262.11363">
<search_score name="expect" value="2.5557e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.521.521.2" start_scan="521" end_scan="521" precursor_neutral_mass="1183.61489" assumed_charge="2" index="521"><search_result>
<search_hit hit_rank="1" peptide="HYGLVPANWK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1183.61383">
<search_score name="expect" value="6.0628e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.522.522.2" start_scan="522" end_scan="522" precursor_neutral_mass="1183.61533" assumed_charge="2" index="522"><search_result>
<search_hit hit_rank="1" peptide="HYGLVPANWK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1183.61383">
<search_score name="expect" value="1.0834e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.523.523.2" start_scan="523" end_scan="523" precursor_neutral_mass="1183.61387" assumed_charge="2" index="523"><search_result>
<search_hit hit_rank="1" peptide="HYGLVPANWK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1183.61383">
<search_score name="expect" value="5.3199e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.524.524.3" start_scan="524" end_scan="524" precursor_neutral_mass="1785.86242" assumed_charge="3" index="524"><search_result>
<search_hit hit_rank="1" peptide="DQVNEPTSLADMLTPR" protein="sim|S007|SIM7" calc_neutral_pep_mass="1785.85671">
<search_score name="expect" value="2.5853e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.525.525.3" start_scan="525" end_scan="525" precursor_neutral_mass="2064.93469" assumed_charge="3" index="525"><search_result>
<search_hit hit_rank="1" peptide="DFHYFPEADPTHWLYK" protein="sim|S014|SIM14" calc_neutral_pep_mass="2064.93701">
<search_score name="expect" value="6.2842e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.526.526.2" start_scan="526" end_scan="526" precursor_neutral_mass="1183.61295" assumed_charge="2" index="526"><search_result>
<search_hit hit_rank="1" peptide="HYGLVPANWK" protein="sim|S023|SIM23" calc_neutral_pep_mass="1183.61383">
<search_score name="expect" value="5.4141e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.527.527.2" start_scan="527" end_scan="527" precursor_neutral_mass="1562.76471" assumed_charge="2" index="527"><search_result>
<search_hit hit_rank="1" peptide="HWVVQHFPSPDSK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1562.76301">
<search_score name="expect" value="2.8728e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.528.528.2" start_scan="528" end_scan="528" precursor_neutral_mass="1638.93101" assumed_charge="2" index="528"><search_result>
<search_hit hit_rank="1" peptide="KVPQVSTPTLVEVSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1638.93047">
<search_score name="expect" value="5.7326e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.531.531.2" start_scan="531" end_scan="531" precursor_neutral_mass="1638.93093" assumed_charge="2" index="531"><search_result>
<search_hit hit_rank="1" peptide="KVPQVSTPTLVEVSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1638.93047">
<search_score name="expect" value="1.5626e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.532.532.2" start_scan="532" end_scan="532" precursor_neutral_mass="1163.57719" assumed_charge="2" index="532"><search_result>
<search_hit hit_rank="1" peptide="PFFMPLAEGR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1163.57975">
<search_score name="expect" value="9.0416e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.533.533.2" start_scan="533" end_scan="533" precursor_neutral_mass="1372.62255" assumed_charge="2" index="533"><search_result>
<search_hit hit_rank="1" peptide="ELMHDMAVGGGTR" protein="sim|S004|SIM4" calc_neutral_pep_mass="1372.62275">
<search_score name="expect" value="2.8690e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.534.534.2" start_scan="534" end_scan="534" precursor_neutral_mass="1638.93017" assumed_charge="2" index="534"><search_result>
<search_hit hit_rank="1" peptide="KVPQVSTPTLVEVSR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1638.93047">
<search_score name="expect" value="3.4492e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.536.536.2" start_scan="536" end_scan="536" precursor_neutral_mass="1362.75569" assumed_charge="2" index="536"><search_result>
<search_hit hit_rank="1" peptide="PWVTVVLHWAR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1362.75608">
<search_score name="expect" value="1.1195e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.537.537.2" start_scan="537" end_scan="537" precursor_neutral_mass="1362.75447" assumed_charge="2" index="537"><search_result>
<search_hit hit_rank="1" peptide="PWVTVVLHWAR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1362.75608">
<search_score name="expect" value="6.3472e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.538.538.2" start_scan="538" end_scan="538" precursor_neutral_mass="1163.58039" assumed_charge="2" index="538"><search_result>
<search_hit hit_rank="1" peptide="PFFMPLAEGR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1163.57975">
<search_score name="expect" value="4.7710e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.539.539.2" start_scan="539" end_scan="539" precursor_neutral_mass="1362.75363" assumed_charge="2" index="539"><search_result>
<search_hit hit_rank="1" peptide="PWVTVVLHWAR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1362.75608">
<search_score name="expect" value="9.4455e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.541.541.2" start_scan="541" end_scan="541" precursor_neutral_mass="1362.75799" assumed_charge="2" index="541"><search_result>
<search_hit hit_rank="1" peptide="PWVTVVLHWAR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1362.75608">
<search_score name="expect" value="4.5867e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.542.542.2" start_scan="542" end_scan="542" precursor_neutral_mass="1362.75809" assumed_charge="2" index="542"><search_result>
<search_hit hit_rank="1" peptide="PWVTVVLHWAR" protein="sim|S014|SIM14" calc_neutral_pep_mass="1362.75608">
<search_score name="expect" value="5.4034e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.543.543.2" start_scan="543" end_scan="543" precursor_neutral_mass="1035.48729" assumed_charge="2" index="543"><search_result>
<search_hit hit_rank="1" peptide="FSAGQAWNR" protein="sim|S007|SIM7" calc_neutral_pep_mass="1035.48863">
<search_score name="expect" value="1.6179e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.544.544.2" start_scan="544" end_scan="544" precursor_neutral_mass="1035.48831" assumed_charge="2" index="544"><search_result>
<search_hit hit_rank="1" peptide="FSAGQAWNR" protein="sim|S007|SIM7" calc_neutral_pep_mass="1035.48863">
<search_score name="expect" value="9.9657e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.545.545.2" start_scan="545" end_scan="545" precursor_neutral_mass="1035.48761" assumed_charge="2" index="545"><search_result>
<search_hit hit_rank="1" peptide="FSAGQAWNR" protein="sim|S007|SIM7" calc_neutral_pep_mass="1035.48863">
<search_score name="expect" value="2.1554e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.546.546.2" start_scan="546" end_scan="546" precursor_neutral_mass="1746.72761" assumed_charge="2" index="546"><search_result>
<search_hit hit_rank="1" peptide="MFTWWGAGDMFENR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1746.72828">
<search_score name="expect" value="1.2608e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.549.549.2" start_scan="549" end_scan="549" precursor_neutral_mass="1033.46477" assumed_charge="2" index="549"><search_result>
<search_hit hit_rank="1" peptide="PQDFPSMGR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1033.46511">
<search_score name="expect" value="4.8567e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.550.550.2" start_scan="550" end_scan="550" precursor_neutral_mass="1033.46359" assumed_charge="2" index="550"><search_result>
<search_hit hit_rank="1" peptide="PQDFPSMGR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1033.46511">
<search_score name="expect" value="2.7974e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.551.551.2" start_scan="551" end_scan="551" precursor_neutral_mass="1746.72589" assumed_charge="2" index="551"><search_result>
<search_hit hit_rank="1" peptide="MFTWWGAGDMFENR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1746.72828">
<search_score name="expect" value="5.0526e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.552.552.2" start_scan="552" end_scan="552" precursor_neutral_mass="1033.46535" assumed_charge="2" index="552"><search_result>
<search_hit hit_rank="1" peptide="PQDFPSMGR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1033.46511">
<search_score name="expect" value="3.0342e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.553.553.2" start_scan="553" end_scan="553" precursor_neutral_mass="1634.74745" assumed_charge="2" index="553"><search_result>
<search_hit hit_rank="1" peptide="YAVLQHWDADFDR" protein="sim|S028|SIM28" calc_neutral_pep_mass="1634.74775">
<search_score name="expect" value="4.6373e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.554.554.2" start_scan="554" end_scan="554" precursor_neutral_mass="1746.72885" assumed_charge="2" index="554"><search_result>
<search_hit hit_rank="1" peptide="MFTWWGAGDMFENR" protein="sim|S019|SIM19" calc_neutral_pep_mass="1746.72828">
<search_score name="expect" value="5.6237e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.555.555.2" start_scan="555" end_scan="555" precursor_neutral_mass="764.32885" assumed_charge="2" index="555"><search_result>
<search_hit hit_rank="1" peptide="SADSNGSK" protein="sim|S018|SIM18" calc_neutral_pep_mass="764.33006">
<search_score name="expect" value="2.9934e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.556.556.2" start_scan="556" end_scan="556" precursor_neutral_mass="1515.77369" assumed_charge="2" index="556"><search_result>
<search_hit hit_rank="1" peptide="LVTGMGLEGLDHFK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1515.77555">
<search_score name="expect" value="4.6247e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.558.558.2" start_scan="558" end_scan="558" precursor_neutral_mass="1448.61509" assumed_charge="2" index="558"><search_result>
<search_hit hit_rank="1" peptide="DPGQNFNMHDFK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1448.61430">
<search_score name="expect" value="5.0230e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.559.559.2" start_scan="559" end_scan="559" precursor_neutral_mass="1240.58323" assumed_charge="2" index="559"><search_result>
<search_hit hit_rank="1" peptide="HQGDPFADVQK" protein="sim|chance" calc_neutral_pep_mass="1240.58365">
<search_score name="expect" value="7.9518e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.560.560.2" start_scan="560" end_scan="560" precursor_neutral_mass="1448.61095" assumed_charge="2" index="560"><search_result>
<search_hit hit_rank="1" peptide="DPGQNFNMHDFK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1448.61430">
<search_score name="expect" value="5.3714e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.561.561.2" start_scan="561" end_scan="561" precursor_neutral_mass="1448.61203" assumed_charge="2" index="561"><search_result>
<search_hit hit_rank="1" peptide="DPGQNFNMHDFK" protein="sim|S004|SIM4" calc_neutral_pep_mass="1448.61430">
<search_score name="expect" value="1.5289e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.562.562.2" start_scan="562" end_scan="562" precursor_neutral_mass="764.32771" assumed_charge="2" index="562"><search_result>
<search_hit hit_rank="1" peptide="SADSNGSK" protein="sim|S018|SIM18" calc_neutral_pep_mass="764.33006">
<search_score name="expect" value="2.3278e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.563.563.2" start_scan="563" end_scan="563" precursor_neutral_mass="764.33197" assumed_charge="2" index="563"><search_result>
<search_hit hit_rank="1" peptide="SADSNGSK" protein="sim|S018|SIM18" calc_neutral_pep_mass="764.33006">
<search_score name="expect" value="7.3578e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.564.564.2" start_scan="564" end_scan="564" precursor_neutral_mass="1478.78299" assumed_charge="2" index="564"><search_result>
<search_hit hit_rank="1" peptide="LGEYGFQNALIVR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1478.78816">
<search_score name="expect" value="4.4369e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.565.565.2" start_scan="565" end_scan="565" precursor_neutral_mass="1478.78619" assumed_charge="2" index="565"><search_result>
<search_hit hit_rank="1" peptide="LGEYGFQNALIVR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1478.78816">
<search_score name="expect" value="2.3313e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.567.567.2" start_scan="567" end_scan="567" precursor_neutral_mass="1478.78973" assumed_charge="2" index="567"><search_result>
<search_hit hit_rank="1" peptide="LGEYGFQNALIVR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1478.78816">
<search_score name="expect" value="7.0030e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.569.569.2" start_scan="569" end_scan="569" precursor_neutral_mass="1981.98011" assumed_charge="2" index="569"><search_result>
<search_hit hit_rank="1" peptide="QQNSNTYWLLNLWFR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1981.97988">
<search_score name="expect" value="8.1461e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.570.570.3" start_scan="570" end_scan="570" precursor_neutral_mass="1824.87838" assumed_charge="3" index="570"><search_result>
<search_hit hit_rank="1" peptide="EGNNNHPFDVDLLVSR" protein="sim|S009|SIM9" calc_neutral_pep_mass="1824.87547">
<search_score name="expect" value="4.7583e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.571.571.2" start_scan="571" end_scan="571" precursor_neutral_mass="1438.57225" assumed_charge="2" index="571"><search_result>
<search_hit hit_rank="1" peptide="DFSMTMWNHDR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1438.57580">
<search_score name="expect" value="3.1151e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.572.572.2" start_scan="572" end_scan="572" precursor_neutral_mass="1245.56983" assumed_charge="2" index="572"><search_result>
<search_hit hit_rank="1" peptide="QQEVNSTGNGGR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1245.56979">
<search_score name="expect" value="4.6458e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.573.573.2" start_scan="573" end_scan="573" precursor_neutral_mass="1700.78659" assumed_charge="2" index="573"><search_result>
<search_hit hit_rank="1" peptide="QGEVFEMTVQGWYK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1700.78684">
<search_score name="expect" value="2.8526e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.574.574.2" start_scan="574" end_scan="574" precursor_neutral_mass="1052.49731" assumed_charge="2" index="574"><search_result>
<search_hit hit_rank="1" peptide="HSNPLQDSR" protein="sim|S013|SIM13" calc_neutral_pep_mass="1052.49992">
<search_score name="expect" value="5.9766e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.575.575.2" start_scan="575" end_scan="575" precursor_neutral_mass="1052.49949" assumed_charge="2" index="575"><search_result>
<search_hit hit_rank="1" peptide="HSNPLQDSR" protein="sim|S013|SIM13" calc_neutral_pep_mass="1052.49992">
<search_score name="expect" value="3.8565e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.576.576.3" start_scan="576" end_scan="576" precursor_neutral_mass="1867.87882" assumed_charge="3" index="576"><search_result>
<search_hit hit_rank="1" peptide="VVDSQTLSSQAYEQDAK" protein="sim|chance" calc_neutral_pep_mass="1867.87995">
<search_score name="expect" value="4.6471e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.577.577.2" start_scan="577" end_scan="577" precursor_neutral_mass="1440.69747" assumed_charge="2" index="577"><search_result>
<search_hit hit_rank="1" peptide="FMDLAQFDLVDK" protein="sim|S013|SIM13" calc_neutral_pep_mass="1440.69590">
<search_score name="expect" value="3.2266e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.578.578.2" start_scan="578" end_scan="578" precursor_neutral_mass="1086.62891" assumed_charge="2" index="578"><search_result>
<search_hit hit_rank="1" peptide="QPQVLHLPR" protein="sim|chance" calc_neutral_pep_mass="1086.62981">
<search_score name="expect" value="1.8485e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.580.580.2" start_scan="580" end_scan="580" precursor_neutral_mass="1440.69597" assumed_charge="2" index="580"><search_result>
<search_hit hit_rank="1" peptide="FMDLAQFDLVDK" protein="sim|S013|SIM13" calc_neutral_pep_mass="1440.69590">
<search_score name="expect" value="1.3251e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.581.581.3" start_scan="581" end_scan="581" precursor_neutral_mass="1864.91671" assumed_charge="3" index="581"><search_result>
<search_hit hit_rank="1" peptide="PELPLHMLTEGPDFNR" protein="sim|chance" calc_neutral_pep_mass="1864.91417">
<search_score name="expect" value="7.5368e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.582.582.3" start_scan="582" end_scan="582" precursor_neutral_mass="2048.95090" assumed_charge="3" index="582"><search_result>
<search_hit hit_rank="1" peptide="QNLMPDNAHTMAVYVMSK" protein="sim|S025|SIM25" calc_neutral_pep_mass="2048.94819">
<search_score name="expect" value="4.3298e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.583.583.2" start_scan="583" end_scan="583" precursor_neutral_mass="1196.54745" assumed_charge="2" index="583"><search_result>
<search_hit hit_rank="1" peptide="NAAQGNAQHMR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1196.54689">
<search_score name="expect" value="9.2373e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.584.584.2" start_scan="584" end_scan="584" precursor_neutral_mass="1196.54635" assumed_charge="2" index="584"><search_result>
<search_hit hit_rank="1" peptide="NAAQGNAQHMR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1196.54689">
<search_score name="expect" value="8.3496e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.586.586.2" start_scan="586" end_scan="586" precursor_neutral_mass="1108.49425" assumed_charge="2" index="586"><search_result>
<search_hit hit_rank="1" peptide="GTFNMPSAER" protein="DECOY_sim|chance" calc_neutral_pep_mass="1108.49714">
<search_score name="expect" value="5.6782e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.587.587.3" start_scan="587" end_scan="587" precursor_neutral_mass="1825.96240" assumed_charge="3" index="587"><search_result>
<search_hit hit_rank="1" peptide="PLTTSVTTPGVHMLASSK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1825.96078">
<search_score name="expect" value="2.1323e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.588.588.2" start_scan="588" end_scan="588" precursor_neutral_mass="1196.54811" assumed_charge="2" index="588"><search_result>
<search_hit hit_rank="1" peptide="NAAQGNAQHMR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1196.54689">
<search_score name="expect" value="3.8711e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.589.589.2" start_scan="589" end_scan="589" precursor_neutral_mass="1334.58043" assumed_charge="2" index="589"><search_result>
<search_hit hit_rank="1" peptide="ETHHMYAQYR" protein="sim|chance" calc_neutral_pep_mass="1334.58260">
<search_score name="expect" value="2.1737e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.591.591.2" start_scan="591" end_scan="591" precursor_neutral_mass="1008.50813" assumed_charge="2" index="591"><search_result>
<search_hit hit_rank="1" peptide="VDNVYMLR" protein="sim|S017|SIM17" calc_neutral_pep_mass="1008.50625">
<search_score name="expect" value="5.3919e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.593.593.2" start_scan="593" end_scan="593" precursor_neutral_mass="1700.75257" assumed_charge="2" index="593"><search_result>
<search_hit hit_rank="1" peptide="MAVHNMNWNSNLDR" protein="sim|S006|SIM6" calc_neutral_pep_mass="1700.75114">
<search_score name="expect" value="1.1710e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.594.594.2" start_scan="594" end_scan="594" precursor_neutral_mass="1700.75063" assumed_charge="2" index="594"><search_result>
<search_hit hit_rank="1" peptide="MAVHNMNWNSNLDR" protein="sim|S006|SIM6" calc_neutral_pep_mass="1700.75114">
<search_score name="expect" value="7.0635e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.596.596.2" start_scan="596" end_scan="596" precursor_neutral_mass="1700.75257" assumed_charge="2" index="596"><search_result>
<search_hit hit_rank="1" peptide="MAVHNMNWNSNLDR" protein="sim|S006|SIM6" calc_neutral_pep_mass="1700.75114">
<search_score name="expect" value="4.2002e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.597.597.2" start_scan="597" end_scan="597" precursor_neutral_mass="1332.62179" assumed_charge="2" index="597"><search_result>
<search_hit hit_rank="1" peptide="ADWTAQQLMNR" protein="sim|chance" calc_neutral_pep_mass="1332.62447">
<search_score name="expect" value="3.1469e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.598.598.2" start_scan="598" end_scan="598" precursor_neutral_mass="947.42579" assumed_charge="2" index="598"><search_result>
<search_hit hit_rank="1" peptide="MNTAGGGNAR" protein="DECOY_sim|chance" calc_neutral_pep_mass="947.42431">
<search_score name="expect" value="7.3639e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.599.599.2" start_scan="599" end_scan="599" precursor_neutral_mass="1590.71601" assumed_charge="2" index="599"><search_result>
<search_hit hit_rank="1" peptide="PEQNNLTEQFDEK" protein="sim|S015|SIM15" calc_neutral_pep_mass="1590.71618">
<search_score name="expect" value="2.3060e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.600.600.2" start_scan="600" end_scan="600" precursor_neutral_mass="1597.73877" assumed_charge="2" index="600"><search_result>
<search_hit hit_rank="1" peptide="AFDQTLSFNADNQK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1597.73725">
<search_score name="expect" value="4.6029e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.601.601.2" start_scan="601" end_scan="601" precursor_neutral_mass="859.45791" assumed_charge="2" index="601"><search_result>
<search_hit hit_rank="1" peptide="GFVAQNPK" protein="DECOY_sim|chance" calc_neutral_pep_mass="859.45520">
<search_score name="expect" value="6.8923e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.602.602.2" start_scan="602" end_scan="602" precursor_neutral_mass="1832.87689" assumed_charge="2" index="602"><search_result>
<search_hit hit_rank="1" peptide="QGVFPEFYDTVQFTR" protein="sim|chance" calc_neutral_pep_mass="1832.87335">
<search_score name="expect" value="4.7622e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.603.603.2" start_scan="603" end_scan="603" precursor_neutral_mass="926.48757" assumed_charge="2" index="603"><search_result>
<search_hit hit_rank="1" peptide="YLYEIAR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="926.48617">
<search_score name="expect" value="5.9080e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.604.604.2" start_scan="604" end_scan="604" precursor_neutral_mass="926.48675" assumed_charge="2" index="604"><search_result>
<search_hit hit_rank="1" peptide="YLYEIAR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="926.48617">
<search_score name="expect" value="1.0013e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.606.606.2" start_scan="606" end_scan="606" precursor_neutral_mass="1443.66431" assumed_charge="2" index="606"><search_result>
<search_hit hit_rank="1" peptide="YDDLGSQSGTVFR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1443.66302">
<search_score name="expect" value="5.9115e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.607.607.2" start_scan="607" end_scan="607" precursor_neutral_mass="926.48445" assumed_charge="2" index="607"><search_result>
<search_hit hit_rank="1" peptide="YLYEIAR" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="926.48617">
<search_score name="expect" value="1.1242e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.608.608.2" start_scan="608" end_scan="608" precursor_neutral_mass="1197.59895" assumed_charge="2" index="608"><search_result>
<search_hit hit_rank="1" peptide="NHPTMSVVWK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1197.59646">
<search_score name="expect" value="2.7007e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.609.609.2" start_scan="609" end_scan="609" precursor_neutral_mass="1197.59597" assumed_charge="2" index="609"><search_result>
<search_hit hit_rank="1" peptide="NHPTMSVVWK" protein="sim|S018|SIM18" calc_neutral_pep_mass="1197.59646">
<search_score name="expect" value="3.5107e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.610.610.2" start_scan="610" end_scan="610" precursor_neutral_mass="1443.65895" assumed_charge="2" index="610"><search_result>
<search_hit hit_rank="1" peptide="YDDLGSQSGTVFR" protein="sim|S020|SIM20" calc_neutral_pep_mass="1443.66302">
<search_score name="expect" value="2.3472e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.611.611.3" start_scan="611" end_scan="611" precursor_neutral_mass="2073.93070" assumed_charge="3" index="611"><search_result>
<search_hit hit_rank="1" peptide="HEHDGAFFWTDFTTHVK" protein="sim|chance" calc_neutral_pep_mass="2073.93332">
<search_score name="expect" value="4.4220e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.612.612.2" start_scan="612" end_scan="612" precursor_neutral_mass="1006.45191" assumed_charge="2" index="612"><search_result>
<search_hit hit_rank="1" peptide="ESGHWTYK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1006.45084">
<search_score name="expect" value="4.3377e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.613.613.2" start_scan="613" end_scan="613" precursor_neutral_mass="1006.45053" assumed_charge="2" index="613"><search_result>
<search_hit hit_rank="1" peptide="ESGHWTYK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1006.45084">
<search_score name="expect" value="1.2296e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.614.614.2" start_scan="614" end_scan="614" precursor_neutral_mass="992.44767" assumed_charge="2" index="614"><search_result>
<search_hit hit_rank="1" peptide="SQTMAHYR" protein="DECOY_sim|chance" calc_neutral_pep_mass="992.44980">
<search_score name="expect" value="6.9246e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.615.615.2" start_scan="615" end_scan="615" precursor_neutral_mass="1438.69525" assumed_charge="2" index="615"><search_result>
<search_hit hit_rank="1" peptide="VQWQGTPGYTFR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1438.69935">
<search_score name="expect" value="5.0254e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.616.616.3" start_scan="616" end_scan="616" precursor_neutral_mass="1749.86995" assumed_charge="3" index="616"><search_result>
<search_hit hit_rank="1" peptide="AYGPPFGFQNVDPLTK" protein="sim|chance" calc_neutral_pep_mass="1749.87262">
<search_score name="expect" value="6.8122e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.617.617.3" start_scan="617" end_scan="617" precursor_neutral_mass="2121.93943" assumed_charge="3" index="617"><search_result>
<search_hit hit_rank="1" peptide="NADLTSWSHNEQSVYESR" protein="sim|S010|SIM10" calc_neutral_pep_mass="2121.93517">
<search_score name="expect" value="3.8328e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.618.618.2" start_scan="618" end_scan="618" precursor_neutral_mass="1122.46537" assumed_charge="2" index="618"><search_result>
<search_hit hit_rank="1" peptide="YESFDYSGR" protein="sim|S016|SIM16" calc_neutral_pep_mass="1122.46180">
<search_score name="expect" value="1.0800e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.619.619.2" start_scan="619" end_scan="619" precursor_neutral_mass="1575.70687" assumed_charge="2" index="619"><search_result>
<search_hit hit_rank="1" peptide="PASNYQEFSSHGPR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1575.70662">
<search_score name="expect" value="1.2009e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.620.620.2" start_scan="620" end_scan="620" precursor_neutral_mass="1800.78899" assumed_charge="2" index="620"><search_result>
<search_hit hit_rank="1" peptide="MWEFGAFGGGTWNWR" protein="sim|S015|SIM15" calc_neutral_pep_mass="1800.78309">
<search_score name="expect" value="1.1519e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.621.621.2" start_scan="621" end_scan="621" precursor_neutral_mass="1116.54973" assumed_charge="2" index="621"><search_result>
<search_hit hit_rank="1" peptide="NHVTFMVNR" protein="sim|S028|SIM28" calc_neutral_pep_mass="1116.54985">
<search_score name="expect" value="6.4851e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.622.622.3" start_scan="622" end_scan="622" precursor_neutral_mass="2044.05160" assumed_charge="3" index="622"><search_result>
<search_hit hit_rank="1" peptide="PVLPGWHQSEYVLGPTHK" protein="sim|S002|SIM2" calc_neutral_pep_mass="2044.05305">
<search_score name="expect" value="4.6931e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.623.623.2" start_scan="623" end_scan="623" precursor_neutral_mass="1372.63043" assumed_charge="2" index="623"><search_result>
<search_hit hit_rank="1" peptide="WYWTNVYWR" protein="sim|chance" calc_neutral_pep_mass="1372.63529">
<search_score name="expect" value="6.9180e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.624.624.2" start_scan="624" end_scan="624" precursor_neutral_mass="1114.50477" assumed_charge="2" index="624"><search_result>
<search_hit hit_rank="1" peptide="AYQSFQDTR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1114.50434">
<search_score name="expect" value="8.6776e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.625.625.2" start_scan="625" end_scan="625" precursor_neutral_mass="1114.50507" assumed_charge="2" index="625"><search_result>
<search_hit hit_rank="1" peptide="AYQSFQDTR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1114.50434">
<search_score name="expect" value="3.6093e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.626.626.2" start_scan="626" end_scan="626" precursor_neutral_mass="1358.60735" assumed_charge="2" index="626"><search_result>
<search_hit hit_rank="1" peptide="PWWAMSMWHK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1358.60525">
<search_score name="expect" value="2.2107e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.627.627.2" start_scan="627" end_scan="627" precursor_neutral_mass="1025.44431" assumed_charge="2" index="627"><search_result>
<search_hit hit_rank="1" peptide="VYDDFDPR" protein="sim|chance" calc_neutral_pep_mass="1025.44542">
<search_score name="expect" value="5.1524e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.628.628.2" start_scan="628" end_scan="628" precursor_neutral_mass="1358.60145" assumed_charge="2" index="628"><search_result>
<search_hit hit_rank="1" peptide="PWWAMSMWHK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1358.60525">
<search_score name="expect" value="1.9247e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.629.629.2" start_scan="629" end_scan="629" precursor_neutral_mass="1358.60703" assumed_charge="2" index="629"><search_result>
<search_hit hit_rank="1" peptide="PWWAMSMWHK" protein="sim|S008|SIM8" calc_neutral_pep_mass="1358.60525">
<search_score name="expect" value="2.5435e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.631.631.3" start_scan="631" end_scan="631" precursor_neutral_mass="2003.80834" assumed_charge="3" index="631"><search_result>
<search_hit hit_rank="1" peptide="FDYAEPDENSHDHETAK" protein="sim|S001|SIM1" calc_neutral_pep_mass="2003.81333">
<search_score name="expect" value="5.3412e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.632.632.3" start_scan="632" end_scan="632" precursor_neutral_mass="2003.81620" assumed_charge="3" index="632"><search_result>
<search_hit hit_rank="1" peptide="FDYAEPDENSHDHETAK" protein="sim|S001|SIM1" calc_neutral_pep_mass="2003.81333">
<search_score name="expect" value="5.5461e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.633.633.2" start_scan="633" end_scan="633" precursor_neutral_mass="1634.74203" assumed_charge="2" index="633"><search_result>
<search_hit hit_rank="1" peptide="EFLNDMTQMHLEK" protein="sim|S001|SIM1" calc_neutral_pep_mass="1634.74326">
<search_score name="expect" value="3.2915e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.634.634.2" start_scan="634" end_scan="634" precursor_neutral_mass="1065.53585" assumed_charge="2" index="634"><search_result>
<search_hit hit_rank="1" peptide="TAEGVLAYDK" protein="sim|chance" calc_neutral_pep_mass="1065.53424">
<search_score name="expect" value="8.5016e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.635.635.2" start_scan="635" end_scan="635" precursor_neutral_mass="1207.55453" assumed_charge="2" index="635"><search_result>
<search_hit hit_rank="1" peptide="EMWLHAMYK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1207.55182">
<search_score name="expect" value="2.5158e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.636.636.2" start_scan="636" end_scan="636" precursor_neutral_mass="1207.55077" assumed_charge="2" index="636"><search_result>
<search_hit hit_rank="1" peptide="EMWLHAMYK" protein="sim|S010|SIM10" calc_neutral_pep_mass="1207.55182">
<search_score name="expect" value="3.9708e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.639.639.2" start_scan="639" end_scan="639" precursor_neutral_mass="1039.43307" assumed_charge="2" index="639"><search_result>
<search_hit hit_rank="1" peptide="QMMHDHNK" protein="sim|S015|SIM15" calc_neutral_pep_mass="1039.43277">
<search_score name="expect" value="1.3867e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.641.641.2" start_scan="641" end_scan="641" precursor_neutral_mass="1184.53139" assumed_charge="2" index="641"><search_result>
<search_hit hit_rank="1" peptide="NFTPDHNGQR" protein="sim|S008|SIM8" calc_neutral_pep_mass="1184.53228">
<search_score name="expect" value="3.7418e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.643.643.2" start_scan="643" end_scan="643" precursor_neutral_mass="1184.53209" assumed_charge="2" index="643"><search_result>
<search_hit hit_rank="1" peptide="NFTPDHNGQR" protein="sim|S008|SIM8" calc_neutral_pep_mass="1184.53228">
<search_score name="expect" value="5.9256e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.644.644.3" start_scan="644" end_scan="644" precursor_neutral_mass="2331.10639" assumed_charge="3" index="644"><search_result>
<search_hit hit_rank="1" peptide="PSAFMYHELWTMLNHWLR" protein="DECOY_sim|chance" calc_neutral_pep_mass="2331.10813">
<search_score name="expect" value="6.7035e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.645.645.2" start_scan="645" end_scan="645" precursor_neutral_mass="1738.76643" assumed_charge="2" index="645"><search_result>
<search_hit hit_rank="1" peptide="DQEHSSGSHEQPVFR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1738.76592">
<search_score name="expect" value="4.8137e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.646.646.2" start_scan="646" end_scan="646" precursor_neutral_mass="1399.61383" assumed_charge="2" index="646"><search_result>
<search_hit hit_rank="1" peptide="QTDFMYYGTFK" protein="sim|chance" calc_neutral_pep_mass="1399.61184">
<search_score name="expect" value="6.9730e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.647.647.2" start_scan="647" end_scan="647" precursor_neutral_mass="1639.72159" assumed_charge="2" index="647"><search_result>
<search_hit hit_rank="1" peptide="YFDYGWEEVYAAK" protein="sim|chance" calc_neutral_pep_mass="1639.71947">
<search_score name="expect" value="7.0829e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.648.648.2" start_scan="648" end_scan="648" precursor_neutral_mass="1157.45153" assumed_charge="2" index="648"><search_result>
<search_hit hit_rank="1" peptide="DQEMEYTDK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1157.45467">
<search_score name="expect" value="3.0449e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.649.649.3" start_scan="649" end_scan="649" precursor_neutral_mass="2205.99247" assumed_charge="3" index="649"><search_result>
<search_hit hit_rank="1" peptide="HTNSEFMTNLVWQNQDSR" protein="sim|chance" calc_neutral_pep_mass="2205.98616">
<search_score name="expect" value="1.6743e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.650.650.2" start_scan="650" end_scan="650" precursor_neutral_mass="1406.61673" assumed_charge="2" index="650"><search_result>
<search_hit hit_rank="1" peptide="YFQGDMFVGESK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1406.61765">
<search_score name="expect" value="8.2439e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.651.651.2" start_scan="651" end_scan="651" precursor_neutral_mass="1406.61517" assumed_charge="2" index="651"><search_result>
<search_hit hit_rank="1" peptide="YFQGDMFVGESK" protein="sim|S029|SIM29" calc_neutral_pep_mass="1406.61765">
<search_score name="expect" value="6.4753e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.652.652.3" start_scan="652" end_scan="652" precursor_neutral_mass="1703.85727" assumed_charge="3" index="652"><search_result>
<search_hit hit_rank="1" peptide="LPPNGHPPFVSAQGMR" protein="sim|S024|SIM24" calc_neutral_pep_mass="1703.85659">
<search_score name="expect" value="3.3969e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.653.653.2" start_scan="653" end_scan="653" precursor_neutral_mass="1832.88173" assumed_charge="2" index="653"><search_result>
<search_hit hit_rank="1" peptide="WVMQEPVLQTMNTEK" protein="sim|S026|SIM26" calc_neutral_pep_mass="1832.88009">
<search_score name="expect" value="8.2838e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.655.655.2" start_scan="655" end_scan="655" precursor_neutral_mass="1838.99395" assumed_charge="2" index="655"><search_result>
<search_hit hit_rank="1" peptide="WETAPLYLLLHELNK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1838.99307">
<search_score name="expect" value="4.3876e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.656.656.2" start_scan="656" end_scan="656" precursor_neutral_mass="1838.99445" assumed_charge="2" index="656"><search_result>
<search_hit hit_rank="1" peptide="WETAPLYLLLHELNK" protein="sim|S005|SIM5" calc_neutral_pep_mass="1838.99307">
<search_score name="expect" value="2.2717e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.657.657.2" start_scan="657" end_scan="657" precursor_neutral_mass="1304.71127" assumed_charge="2" index="657"><search_result>
<search_hit hit_rank="1" peptide="HLVDEPQNLIK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1304.70885">
<search_score name="expect" value="7.4739e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.658.658.2" start_scan="658" end_scan="658" precursor_neutral_mass="1304.70989" assumed_charge="2" index="658"><search_result>
<search_hit hit_rank="1" peptide="HLVDEPQNLIK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1304.70885">
<search_score name="expect" value="3.1716e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.659.659.2" start_scan="659" end_scan="659" precursor_neutral_mass="1304.71069" assumed_charge="2" index="659"><search_result>
<search_hit hit_rank="1" peptide="HLVDEPQNLIK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1304.70885">
<search_score name="expect" value="2.0386e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.660.660.2" start_scan="660" end_scan="660" precursor_neutral_mass="1304.70961" assumed_charge="2" index="660"><search_result>
<search_hit hit_rank="1" peptide="HLVDEPQNLIK" protein="sp|P02769|ALBU_BOVIN" calc_neutral_pep_mass="1304.70885">
<search_score name="expect" value="4.1669e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.661.661.2" start_scan="661" end_scan="661" precursor_neutral_mass="2058.92355" assumed_charge="2" index="661"><search_result>
<search_hit hit_rank="1" peptide="NHYFVEHFFQHFDHR" protein="DECOY_sim|chance" calc_neutral_pep_mass="2058.92376">
<search_score name="expect" value="4.1606e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.662.662.2" start_scan="662" end_scan="662" precursor_neutral_mass="1282.61433" assumed_charge="2" index="662"><search_result>
<search_hit hit_rank="1" peptide="SPHFEGTHLMK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1282.61284">
<search_score name="expect" value="6.6424e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.663.663.2" start_scan="663" end_scan="663" precursor_neutral_mass="1282.61417" assumed_charge="2" index="663"><search_result>
<search_hit hit_rank="1" peptide="SPHFEGTHLMK" protein="sim|S016|SIM16" calc_neutral_pep_mass="1282.61284">
<search_score name="expect" value="1.4457e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.664.664.2" start_scan="664" end_scan="664" precursor_neutral_mass="1808.86327" assumed_charge="2" index="664"><search_result>
<search_hit hit_rank="1" peptide="QAMFTSSPWHVYLSR" protein="sim|S012|SIM12" calc_neutral_pep_mass="1808.86682">
<search_score name="expect" value="1.3055e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.665.665.2" start_scan="665" end_scan="665" precursor_neutral_mass="985.41847" assumed_charge="2" index="665"><search_result>
<search_hit hit_rank="1" peptide="AYGDMHHR" protein="sim|chance" calc_neutral_pep_mass="985.41883">
<search_score name="expect" value="9.3347e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.666.666.3" start_scan="666" end_scan="666" precursor_neutral_mass="2022.89080" assumed_charge="3" index="666"><search_result>
<search_hit hit_rank="1" peptide="FENAFEVEGSAQHWMNK" protein="DECOY_sim|chance" calc_neutral_pep_mass="2022.88941">
<search_score name="expect" value="9.5484e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.667.667.2" start_scan="667" end_scan="667" precursor_neutral_mass="1808.86841" assumed_charge="2" index="667"><search_result>
<search_hit hit_rank="1" peptide="QAMFTSSPWHVYLSR" protein="sim|S012|SIM12" calc_neutral_pep_mass="1808.86682">
<search_score name="expect" value="6.6643e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.668.668.3" start_scan="668" end_scan="668" precursor_neutral_mass="1900.81663" assumed_charge="3" index="668"><search_result>
<search_hit hit_rank="1" peptide="DADFNMAQSDDLMTLSK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1900.81828">
<search_score name="expect" value="7.1437e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.669.669.3" start_scan="669" end_scan="669" precursor_neutral_mass="1900.82107" assumed_charge="3" index="669"><search_result>
<search_hit hit_rank="1" peptide="DADFNMAQSDDLMTLSK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1900.81828">
<search_score name="expect" value="4.7734e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.670.670.2" start_scan="670" end_scan="670" precursor_neutral_mass="1808.86523" assumed_charge="2" index="670"><search_result>
<search_hit hit_rank="1" peptide="QAMFTSSPWHVYLSR" protein="sim|S012|SIM12" calc_neutral_pep_mass="1808.86682">
<search_score name="expect" value="1.0911e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.671.671.2" start_scan="671" end_scan="671" precursor_neutral_mass="915.51707" assumed_charge="2" index="671"><search_result>
<search_hit hit_rank="1" peptide="AVALTWQK" protein="sim|S015|SIM15" calc_neutral_pep_mass="915.51780">
<search_score name="expect" value="1.4514e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.672.672.2" start_scan="672" end_scan="672" precursor_neutral_mass="1524.70933" assumed_charge="2" index="672"><search_result>
<search_hit hit_rank="1" peptide="VFANYMYLFDSR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1524.70714">
<search_score name="expect" value="4.3962e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.673.673.3" start_scan="673" end_scan="673" precursor_neutral_mass="1900.81867" assumed_charge="3" index="673"><search_result>
<search_hit hit_rank="1" peptide="DADFNMAQSDDLMTLSK" protein="sim|S028|SIM28" calc_neutral_pep_mass="1900.81828">
<search_score name="expect" value="4.1401e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.674.674.2" start_scan="674" end_scan="674" precursor_neutral_mass="915.52005" assumed_charge="2" index="674"><search_result>
<search_hit hit_rank="1" peptide="AVALTWQK" protein="sim|S015|SIM15" calc_neutral_pep_mass="915.51780">
<search_score name="expect" value="1.2197e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.676.676.2" start_scan="676" end_scan="676" precursor_neutral_mass="1420.64473" assumed_charge="2" index="676"><search_result>
<search_hit hit_rank="1" peptide="EQTAMYGTHVER" protein="sim|S019|SIM19" calc_neutral_pep_mass="1420.64051">
<search_score name="expect" value="6.1124e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.677.677.2" start_scan="677" end_scan="677" precursor_neutral_mass="915.51669" assumed_charge="2" index="677"><search_result>
<search_hit hit_rank="1" peptide="AVALTWQK" protein="sim|S015|SIM15" calc_neutral_pep_mass="915.51780">
<search_score name="expect" value="4.4293e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.678.678.2" start_scan="678" end_scan="678" precursor_neutral_mass="915.51729" assumed_charge="2" index="678"><search_result>
<search_hit hit_rank="1" peptide="AVALTWQK" protein="sim|S015|SIM15" calc_neutral_pep_mass="915.51780">
<search_score name="expect" value="1.3621e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.679.679.2" start_scan="679" end_scan="679" precursor_neutral_mass="1143.54041" assumed_charge="2" index="679"><search_result>
<search_hit hit_rank="1" peptide="ENAAVNYHAR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1143.54212">
<search_score name="expect" value="3.6759e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.680.680.2" start_scan="680" end_scan="680" precursor_neutral_mass="1523.73489" assumed_charge="2" index="680"><search_result>
<search_hit hit_rank="1" peptide="SSALNWQTDLFSR" protein="sim|chance" calc_neutral_pep_mass="1523.73686">
<search_score name="expect" value="3.7994e-02"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.681.681.2" start_scan="681" end_scan="681" precursor_neutral_mass="1629.84049" assumed_charge="2" index="681"><search_result>
<search_hit hit_rank="1" peptide="PYYLLGAQHVQWR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1629.84160">
<search_score name="expect" value="2.9983e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.682.682.3" start_scan="682" end_scan="682" precursor_neutral_mass="2014.87033" assumed_charge="3" index="682"><search_result>
<search_hit hit_rank="1" peptide="WQDTDATDALPYYWDR" protein="sim|S014|SIM14" calc_neutral_pep_mass="2014.86972">
<search_score name="expect" value="1.7704e-03"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.683.683.3" start_scan="683" end_scan="683" precursor_neutral_mass="2014.87000" assumed_charge="3" index="683"><search_result>
<search_hit hit_rank="1" peptide="WQDTDATDALPYYWDR" protein="sim|S014|SIM14" calc_neutral_pep_mass="2014.86972">
<search_score name="expect" value="6.7079e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.684.684.3" start_scan="684" end_scan="684" precursor_neutral_mass="1754.80138" assumed_charge="3" index="684"><search_result>
<search_hit hit_rank="1" peptide="AMHTSQAGHANSAHAHK" protein="sim|S007|SIM7" calc_neutral_pep_mass="1754.80193">
<search_score name="expect" value="1.7392e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.685.685.2" start_scan="685" end_scan="685" precursor_neutral_mass="1546.70359" assumed_charge="2" index="685"><search_result>
<search_hit hit_rank="1" peptide="QHNQPMTPEYFR" protein="DECOY_sim|chance" calc_neutral_pep_mass="1546.69870">
<search_score name="expect" value="4.9471e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.687.687.2" start_scan="687" end_scan="687" precursor_neutral_mass="1595.75649" assumed_charge="2" index="687"><search_result>
<search_hit hit_rank="1" peptide="SHMHAHHTVAGHFK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1595.75280">
<search_score name="expect" value="4.5348e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.688.688.3" start_scan="688" end_scan="688" precursor_neutral_mass="1876.86469" assumed_charge="3" index="688"><search_result>
<search_hit hit_rank="1" peptide="YEGNYGDALPTFLDFR" protein="sim|S025|SIM25" calc_neutral_pep_mass="1876.86318">
<search_score name="expect" value="4.5186e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.690.690.3" start_scan="690" end_scan="690" precursor_neutral_mass="2183.93695" assumed_charge="3" index="690"><search_result>
<search_hit hit_rank="1" peptide="TAQPDVWTWWYSDNMER" protein="sim|S020|SIM20" calc_neutral_pep_mass="2183.93709">
<search_score name="expect" value="7.5085e-08"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.691.691.3" start_scan="691" end_scan="691" precursor_neutral_mass="2183.93515" assumed_charge="3" index="691"><search_result>
<search_hit hit_rank="1" peptide="TAQPDVWTWWYSDNMER" protein="sim|S020|SIM20" calc_neutral_pep_mass="2183.93709">
<search_score name="expect" value="6.9940e-09"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.692.692.3" start_scan="692" end_scan="692" precursor_neutral_mass="2183.93779" assumed_charge="3" index="692"><search_result>
<search_hit hit_rank="1" peptide="TAQPDVWTWWYSDNMER" protein="sim|S020|SIM20" calc_neutral_pep_mass="2183.93709">
<search_score name="expect" value="3.2065e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.693.693.2" start_scan="693" end_scan="693" precursor_neutral_mass="1636.73061" assumed_charge="2" index="693"><search_result>
<search_hit hit_rank="1" peptide="VSTMQYGFSFEWR" protein="sim|S005|SIM5" calc_neutral_pep_mass="1636.73441">
<search_score name="expect" value="9.7739e-07"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.695.695.2" start_scan="695" end_scan="695" precursor_neutral_mass="1636.73365" assumed_charge="2" index="695"><search_result>
<search_hit hit_rank="1" peptide="VSTMQYGFSFEWR" protein="sim|S005|SIM5" calc_neutral_pep_mass="1636.73441">
<search_score name="expect" value="3.9554e-04"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.696.696.2" start_scan="696" end_scan="696" precursor_neutral_mass="1478.65971" assumed_charge="2" index="696"><search_result>
<search_hit hit_rank="1" peptide="GQTVNEYGDGNTPK" protein="DECOY_sim|chance" calc_neutral_pep_mass="1478.66375">
<search_score name="expect" value="2.6047e-01"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.697.697.2" start_scan="697" end_scan="697" precursor_neutral_mass="1469.71147" assumed_charge="2" index="697"><search_result>
<search_hit hit_rank="1" peptide="PAFMYQVPQSFR" protein="sim|S003|SIM3" calc_neutral_pep_mass="1469.71256">
<search_score name="expect" value="2.4329e-06"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.698.698.2" start_scan="698" end_scan="698" precursor_neutral_mass="1544.66309" assumed_charge="2" index="698"><search_result>
<search_hit hit_rank="1" peptide="DQAMSHDNLGQSSR" protein="sim|S028|SIM28" calc_neutral_pep_mass="1544.66377">
<search_score name="expect" value="4.2992e-05"/>
</search_hit></search_result></spectrum_query>
<spectrum_query spectrum="run3.699.699.2" start_scan="699" end_scan="699" precursor_neutral_mass="1195.48555" assumed_charge="2" index="699"><search_result>
<search_hit hit_rank="1" peptide="YMSDDYAFGK" protein="sim|chance" calc_neutral_pep_mass="1195.48558">
<search_score name="expect" value="9.0251e-01"/>
</search_hit></search_result></spectrum_query>
</msms_run_summary></msms_pipeline_analysis>
