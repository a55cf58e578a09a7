# A figure from fidbench (checksum bb77a42c).
# To draw it again: gnuplot figure_poset-bicliques.gp

name = "figure_poset-bicliques"

# "poset:bicliques=all, three-layer"
$panel1_1 << END
256 0.4482421875
512 0.3530273438
1024 0.3137207031
2048 0.2937927246
4096 0.2831268311
8192 0.2774772644
END
# "poset:bicliques=none, three-layer"
$panel1_2 << END
256 0.44921875
512 0.3701171875
1024 0.3395996094
2048 0.3121948242
4096 0.292301178
8192 0.2793235779
END
# "poset-matrix, three-layer"
$panel1_3 << END
256 0.537109375
512 0.5185546875
1024 0.509765625
2048 0.5052490234
4096 0.5028381348
8192 0.5015335083
END
# "poset:bicliques=all, chain:paths=2"
$panel1_4 << END
256 0.466796875
512 0.3686523438
1024 0.3319702148
2048 0.3133850098
4096 0.3204956055
8192 0.3156938553
END
# "poset:bicliques=none, chain:paths=2"
$panel1_5 << END
256 0.6474609375
512 0.5629882812
1024 0.5305175781
2048 0.5149841309
4096 0.5078735352
8192 0.5040740967
END
# "poset-matrix, chain:paths=2"
$panel1_6 << END
256 0.537109375
512 0.5185546875
1024 0.509765625
2048 0.5052490234
4096 0.5028381348
8192 0.5015335083
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 520.6; height = 393.6; font = 9  # in points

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
  set bmargin at screen 0.2124; set tmargin at screen 0.8984
  set title "" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Size (bits / n²)"
  unset nonlinear x; unset logscale x
  set xrange [207.9366:10085.54]
  set logscale x
  set xtics ("2⁸" 256, "2⁹" 512, "2¹⁰" 1024, "2¹¹" 2048, "2¹²" 4096, "2¹³" 8192)
  unset nonlinear y; unset logscale y
  set yrange [0:0.6863086]
  set ytics ("0" 0, "0.1" 0.1, "0.2" 0.2, "0.3" 0.3, "0.4" 0.4, "0.5" 0.5, "0.6" 0.6)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_2 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (10,6) lc rgb "#0072b2", \
       $panel1_3 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_4 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (3,4) lc rgb "#0072b2", \
       $panel1_5 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt (12,4,3,4) lc rgb "#0072b2", \
       $panel1_6 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt (10,6) lc rgb "#009e73"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "What bicliques buy" at 260.3,380.6 center font ",11"
  set label "precedes, throughput, avx512" at 260.3,365.6 center tc rgb "#555555"
  set label "poset:bicliques=all, three-layer" at 81.2,35.5 left
  set arrow from 55.2,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 55.2,35.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#0072b2"
  set label "" at 66.2,35.5 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "poset:bicliques=none, three-layer" at 81.2,22.9 left
  set arrow from 55.2,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 55.2,22.9 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#0072b2"
  set label "" at 66.2,22.9 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "poset-matrix, three-layer" at 81.2,10.3 left
  set arrow from 55.2,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 55.2,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#009e73"
  set label "" at 66.2,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  set label "poset:bicliques=all, chain:paths=2" at 280.4,35.5 left
  set arrow from 254.4,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 254.4,35.5 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#0072b2"
  set label "" at 265.4,35.5 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "poset:bicliques=none, chain:paths=2" at 280.4,22.9 left
  set arrow from 254.4,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 254.4,22.9 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#0072b2"
  set label "" at 265.4,22.9 point pt 7 ps marker lw 1.2 lc rgb "#0072b2" front
  set label "poset-matrix, chain:paths=2" at 280.4,10.3 left
  set arrow from 254.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 254.4,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#009e73"
  set label "" at 265.4,10.3 point pt 9 ps marker lw 1.2 lc rgb "#009e73" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
