# A figure from fidbench (checksum 9bb92fce).
# To draw it again: gnuplot frontier_uniform_n2e7_u1e15_throughput.gp

name = "frontier_uniform_n2e7_u1e15_throughput"

# "Pareto front"
$panel1_1 << END
144.21 0.8223128871
856.96 0.4718040871
981.69 0.1222424871
1023.92 0.06454968706
1142.8 0.03688568706
1218.4 0.02340408706
1299.34 0.01697528707
1353.12 0.01402808707
1436.58 0.01257848706
END
# ""
$panel1_2 << END
786.85 1.934156087
837.54 0.9571896871
856.96 0.4718040871
988.18 0.2382648871
981.69 0.1222424871
1023.92 0.06454968706
1142.8 0.03688568706
1218.4 0.02340408706
1299.34 0.01697528707
1353.12 0.01402808707
1436.58 0.01257848706
END
# "liang-zhou"
$panel1_3 << END
786.85 1.934156087
837.54 0.9571896871
856.96 0.4718040871
988.18 0.2382648871
981.69 0.1222424871
1023.92 0.06454968706
1142.8 0.03688568706
1218.4 0.02340408706
1299.34 0.01697528707
1353.12 0.01402808707
1436.58 0.01257848706
END
# "elias-fano"
$panel1_4 << END
144.21 0.8223128871
END
# "sdsl-sd"
$panel1_5 << END
360.9 1.290353687
END
# "liang-zhou-basic"
$panel1_6 << END
1048.44 0.06454968706
END
# "Pareto front"
$panel2_1 << END
114.12 0.8223128871
758.35 0.4718040871
880.88 0.2382648871
885.9 0.1222424871
934.21 0.06454968706
1000.79 0.05042808707
1075.69 0.03688568706
1076.47 0.02340408706
1136.87 0.01697528707
1170.58 0.01402808707
1277.23 0.01257848706
END
# ""
$panel2_2 << END
669.09 1.934156087
682.76 0.9571896871
758.35 0.4718040871
880.88 0.2382648871
885.9 0.1222424871
966.48 0.06454968706
1075.69 0.03688568706
1076.47 0.02340408706
1136.87 0.01697528707
1170.58 0.01402808707
1277.23 0.01257848706
END
# "liang-zhou"
$panel2_3 << END
669.09 1.934156087
682.76 0.9571896871
758.35 0.4718040871
880.88 0.2382648871
885.9 0.1222424871
966.48 0.06454968706
1075.69 0.03688568706
1076.47 0.02340408706
1136.87 0.01697528707
1170.58 0.01402808707
1277.23 0.01257848706
END
# "elias-fano"
$panel2_4 << END
114.12 0.8223128871
END
# "sdsl-sd"
$panel2_5 << END
334.07 1.290353687
END
# "liang-zhou-basic"
$panel2_6 << END
934.21 0.06454968706
END
# "liang-zhou-select"
$panel2_7 << END
1000.79 0.05042808707
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 596.0; height = 314.0  # in points

do for [format in formats] {
  reset
  set encoding utf8
  if (format eq "svg") {
    set terminal svg size width,height dynamic noenhanced font "sans-serif,9" \
      linewidth 0.8 dashlength 0.7 background "white"
    marker = 0.62
  }
  if (format eq "pdf") {
    set terminal pdfcairo size width/72,height/72 noenhanced font "sans,9" \
      fontscale 0.75 linewidth 1.6 dashlength 1.4
    marker = 0.95
  }
  if (format eq "png") {
    set terminal pngcairo size 2*width,2*height noenhanced font "sans,9" \
      fontscale 1.5 linewidth 1.6 dashlength 1.4
    marker = 1.4
  }
  set output name.".".format
  set multiplot
  unset key
  set border 3 lc rgb "#444444"
  set tics nomirror out scale 0.5,0
  set grid lt 1 lw 0.6 lc rgb "#e4e4e4"

  # Panel 1
  set lmargin at screen 0.1007; set rmargin at screen 0.4866
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "rank" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [98.03106:1672.353]
  set logscale x
  set xtics ("100" 100, "200" 200, "500" 500, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [0.00929858:2.616395]
  set logscale y
  set ytics ("0.01" 0.01, "0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1, "2" 2)
  set label "t=4" at 786.85,1.934156 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=5" at 837.54,0.9571897 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=6" at 856.96,0.4718041 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=7" at 988.18,0.2382649 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=8" at 981.69,0.1222425 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=10" at 1142.8,0.03688569 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=11" at 1218.4,0.02340409 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=12" at 1299.34,0.01697529 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=14" at 1436.58,0.01257849 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  plot $panel1_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel1_2 using 1:2 with lines lw 0.4 lc rgb "#d55e00", \
       $panel1_3 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel1_4 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel1_5 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222", \
       $panel1_6 using 1:2 with points pt 9 ps marker lw 1.2 lc rgb "#e69f00"
  unset label; unset arrow

  # Panel 2
  set lmargin at screen 0.5906; set rmargin at screen 0.9765
  set bmargin at screen 0.2325; set tmargin at screen 0.8217
  set title "select" offset 0,-0.7
  set xlabel "Cycles a query" offset 0,0.4
  set ylabel "Redundancy (bits a key)"
  unset nonlinear x; unset logscale x
  set xrange [98.03106:1672.353]
  set logscale x
  set xtics ("100" 100, "200" 200, "500" 500, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [0.00929858:2.616395]
  set logscale y
  set ytics ("0.01" 0.01, "0.02" 0.02, "0.05" 0.05, "0.1" 0.1, "0.2" 0.2, "0.5" 0.5, "1" 1, "2" 2)
  set label "t=6" at 758.35,0.4718041 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=7" at 880.88,0.2382649 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=8" at 885.9,0.1222425 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=10" at 1075.69,0.03688569 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=11" at 1076.47,0.02340409 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=12" at 1136.87,0.01697529 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  set label "t=13" at 1170.58,0.01402809 left offset 0.7,0.4 font ",7" tc rgb "#d55e00" front
  set label "t=14" at 1277.23,0.01257849 right offset -0.7,-0.4 font ",7" tc rgb "#d55e00" front
  plot $panel2_1 using 1:2 with steps lw 4 lc rgb "#d0d0d0", \
       $panel2_2 using 1:2 with lines lw 0.4 lc rgb "#d55e00", \
       $panel2_3 using 1:2 with points pt 5 ps marker lw 1.2 lc rgb "#d55e00", \
       $panel2_4 using 1:2 with points pt 7 ps marker lw 1.2 lc rgb "#0072b2", \
       $panel2_5 using 1:2 with points pt 6 ps marker lw 1.2 lc rgb "#222222", \
       $panel2_6 using 1:2 with points pt 9 ps marker lw 1.2 lc rgb "#e69f00", \
       $panel2_7 using 1:2 with points pt 11 ps marker lw 1.2 lc rgb "#882255"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against query time" at screen 0.5,0.9586 center font ",11"
  set label "uniform, n = 2·10⁷, U = 10¹⁵\0073 throughput mode" at screen 0.5,0.9108 center tc rgb "#555555"
  set key at screen 0.5,0.1051 center top vertical maxrows 2 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with steps lw 4 lc rgb "#d0d0d0" title "Pareto front", \
       keyentry with points pt 5 ps marker lw 1.2 lc rgb "#d55e00" title "liang-zhou", \
       keyentry with points pt 7 ps marker lw 1.2 lc rgb "#0072b2" title "elias-fano", \
       keyentry with points pt 6 ps marker lw 1.2 lc rgb "#222222" title "sdsl-sd", \
       keyentry with points pt 9 ps marker lw 1.2 lc rgb "#e69f00" title "liang-zhou-basic", \
       keyentry with points pt 11 ps marker lw 1.2 lc rgb "#882255" title "liang-zhou-select"
  unset multiplot
  unset output
}
