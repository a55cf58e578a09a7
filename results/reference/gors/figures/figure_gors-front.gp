# A figure from fidbench (checksum 8f79c07f).
# To draw it again: gnuplot figure_gors-front.gp

name = "figure_gors-front"

# ""
$panel1_1 << END
54 59.2622185
END
# ""
$panel1_2 << END
49 102.418468
END
# ""
$panel1_3 << END
44 19502.9028
END
# ""
$panel1_4 << END
49 68.7465935
END
# ""
$panel1_5 << END
44 111.902843
END
# ""
$panel1_6 << END
39 19512.3872
END
# ""
$panel1_7 << END
74 56.7622185
END
# ""
$panel1_8 << END
71 59.3247185
END
# ""
$panel1_9 << END
65 214.543468
END
# ""
$panel1_10 << END
69 66.2465935
END
# ""
$panel1_11 << END
66 68.8090935
END
# ""
$panel1_12 << END
60 224.027843
END
# ""
$panel1_13 << END
89 61.9028435
END
# ""
$panel1_14 << END
89 61.9028435
END
# ""
$panel1_15 << END
85 64.9965935
END
# ""
$panel1_16 << END
84 71.3872185
END
# ""
$panel1_17 << END
84 71.3872185
END
# ""
$panel1_18 << END
80 74.4809685
END
# ""
$panel1_19 << END
89 68.1840935
END
# ""
$panel1_20 << END
89 68.1840935
END
# ""
$panel1_21 << END
89 68.1840935
END
# ""
$panel1_22 << END
84 77.6684685
END
# ""
$panel1_23 << END
84 77.6684685
END
# ""
$panel1_24 << END
84 77.6684685
END
# "gors"
$panel1_25 << END
54 59.2622185
49 102.418468
44 19502.9028
49 68.7465935
44 111.902843
39 19512.3872
74 56.7622185
71 59.3247185
65 214.543468
69 66.2465935
66 68.8090935
60 224.027843
89 61.9028435
89 61.9028435
85 64.9965935
84 71.3872185
84 71.3872185
80 74.4809685
89 68.1840935
89 68.1840935
89 68.1840935
84 77.6684685
84 77.6684685
84 77.6684685
END
# ""
$panel1_26 << END
22 1.52784348
END
# "elias-fano"
$panel1_27 << END
22 1.52784348
END
# "sorted-array"
$panel1_28 << END
13 14.6059685
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 520.6; height = 368.4; font = 9  # in points

do for [format in formats] {
  reset
  set encoding utf8
  if (format eq "svg") {
    set terminal svg size width,height dynamic noenhanced font "sans-serif,".font \
      linewidth 0.8 dashlength 0.7 background "white"
    marker = 0.62
  }
  if (format eq "pdf") {
    set terminal pdfcairo size width/72,height/72 noenhanced font "sans,".font \
      fontscale 0.75 linewidth 1.6 dashlength 1.4
    marker = 0.95
  }
  if (format eq "png") {
    set terminal pngcairo size 2*width,2*height noenhanced font "sans,".font \
      fontscale 1.5 linewidth 1.6 dashlength 1.4
    marker = 1.4
  }
  set output name.".".format
  set multiplot
  unset key
  set errorbars 0.5
  set style textbox opaque noborder margins 0.3,0.3
  set border 3 lc rgb "#444444"
  set tics nomirror out scale 0.5,0
  set grid lt 1 lw 0.6 lc rgb "#e4e4e4"

  # Panel 1
  set lmargin at screen 0.1279; set rmargin at screen 0.9731
  set bmargin at screen 0.1585; set tmargin at screen 0.8914
  set title "" offset 0,-0.7
  set xlabel "Words read, at most" offset 0,0.4
  set ylabel "Redundancy (bits per key)"
  unset nonlinear x; unset logscale x
  set xrange [8.44:93.56]
  set xtics ("20" 20, "40" 40, "60" 60, "80" 80)
  unset nonlinear y; unset logscale y
  set yrange [0.8663731:34409.97]
  set logscale y
  set ytics ("1" 1, "10" 10, "100" 100, "1000" 1000, "10000" 10000)
  set xtics norotate center
  set label "s=1,delta=0.25,epsilon=0.125,block=8" at 54,59.26222 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "s=1,delta=0.25,epsilon=0.25,block=8" at 49,102.4185 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "s=1,delta=0.25,epsilon=0.5,block=8" at 44,19502.9 left offset 0.7,0.4 font ",7" tc rgb "#882255" front
  set label "s=1,delta=1,epsilon=0.25,block=8" at 44,111.9028 left offset 0.7,0.4 font ",7" tc rgb "#882255" front
  set label "s=1,delta=1,epsilon=0.5,block=8" at 39,19512.39 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  set label "s=2,delta=0.25,epsilon=0.5,block=8" at 65,214.5435 left offset 0.7,0.4 font ",7" tc rgb "#882255" front
  set label "s=2,delta=1,epsilon=0.125,block=8" at 69,66.24659 center offset 0,0.9 font ",7" tc rgb "#882255" front
  set label "s=2,delta=1,epsilon=0.5,block=8" at 60,224.0278 right offset -0.7,-0.4 font ",7" tc rgb "#882255" front
  plot $panel1_1 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_2 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_3 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_4 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_5 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_6 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_7 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_8 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_9 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_10 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_11 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_12 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_13 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_14 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_15 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_16 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_17 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_18 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_19 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_20 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_21 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_22 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_23 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_24 using 1:2 with lines lw 0.7 dt solid lc rgb "#882255", \
       $panel1_25 using 1:2 with points pt 5 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_26 using 1:2 with lines lw 0.7 dt solid lc rgb "#e69f00", \
       $panel1_27 using 1:2 with points pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_28 using 1:2 with points pt 3 ps marker lw 1.2 dt solid lc rgb "#cc79a7"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Redundancy against words read, over s, δ and ε" at 260.3,355.4 center font ",11"
  set label "cascade:block=8, n = 2¹², U = 2⁶⁰, rank, throughput, avx512" at 260.3,340.4 center tc rgb "#555555"
  set label "gors" at 173.1,10.3 left
  set label "" at 158.1,10.3 point pt 5 ps marker lw 1.2 lc rgb "#882255" front
  set label "elias-fano" at 229.7,10.3 left
  set label "" at 214.7,10.3 point pt 13 ps marker lw 1.2 lc rgb "#e69f00" front
  set label "sorted-array" at 313.6,10.3 left
  set label "" at 298.6,10.3 point pt 3 ps marker lw 1.2 lc rgb "#cc79a7" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
