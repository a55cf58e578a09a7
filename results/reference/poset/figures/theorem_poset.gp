# A figure from fidbench (checksum c1028545).
# To draw it again: gnuplot theorem_poset.gp

name = "theorem_poset"

# "total"
$panel1_1 << END
256 0.447265625
512 0.3527832031
1024 0.313659668
2048 0.2937774658
4096 0.2831230164
6000 0.2799928889
8192 0.2774763107
16384 0.2737543583
END
# "1/4 + 0.10·loglog n/log n"
$panel1_2 << END
256 0.2873019912
512 0.2850354117
1024 0.2830438754
2048 0.2812833183
4096 0.2797169421
6000 0.278926008
8192 0.2783146195
16384 0.2770517943
END
# "edge arrays"
$panel1_5 << END
256 0.27734375
512 0.2749023438
1024 0.2732543945
2048 0.271484375
4096 0.2699737549
6000 0.269472
8192 0.2692308426
16384 0.2683417797
END
# "sparse pairs"
$panel1_6 << END
256 0.0107421875
512 0.006103515625
1024 0.005981445312
2048 0.004486083984
4096 0.003768920898
6000 0.003676444444
8192 0.003248214722
16384 0.002745628357
END
# "bicliques"
$panel1_7 << END
256 0.009765625
512 0.004150390625
1024 0.001892089844
2048 0.0008697509766
4096 0.0004081726074
6000 0.0002773333333
8192 0.0002021789551
16384 0.000100851059
END
# "layers"
$panel1_8 << END
256 0.025390625
512 0.00830078125
1024 0.003051757812
2048 0.001266479492
4096 0.0005378723145
6000 0.0003395555556
8192 0.0002450942993
16384 0.0001163482666
END
# "records"
$panel1_9 << END
256 0.091796875
512 0.05126953125
1024 0.02746582031
2048 0.01516723633
4096 0.008308410645
6000 0.006168888889
8192 0.004518508911
16384 0.002441883087
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 414.0; height = 390.0  # in points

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
  set lmargin at screen 0.1449; set rmargin at screen 0.9662
  set bmargin at screen 0.2914; set tmargin at screen 0.8562
  set title "" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Size (bits / n²)"
  unset nonlinear x; unset logscale x
  set xrange [199.4661:21027.65]
  set logscale x
  set xtics ("2⁸" 256, "2⁹" 512, "2¹⁰" 1024, "2¹¹" 2048, "2¹²" 4096, "2¹³" 8192, "2¹⁴" 16384)
  unset nonlinear y; unset logscale y
  set yrange [0:0.53]
  set ytics ("0" 0, "0.1" 0.1, "0.2" 0.2, "0.3" 0.3, "0.4" 0.4, "0.5" 0.5)
  plot $panel1_1 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#222222", \
       $panel1_2 using 1:2 with lines lw 1.2 dt (10,6) lc rgb "#222222", \
       5.000000000e-01 with lines lw 1.2 dt solid lc rgb "#888888", \
       2.500000000e-01 with lines lw 1.2 dt (3,4) lc rgb "#888888", \
       $panel1_5 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2", \
       $panel1_6 using 1:2 with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_7 using 1:2 with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73", \
       $panel1_8 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00", \
       $panel1_9 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7"
  unset label; unset arrow

  # The heading and the key
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "A poset\0047s space by part, beside the bit matrix\0047s" at screen 0.5,0.9666 center font ",11"
  set label "poset\0073 three-layer\0073 n from 2⁸ to 2¹⁴" at screen 0.5,0.9281 center tc rgb "#555555"
  set key at screen 0.5,0.1887 center top vertical maxrows 5 Left reverse samplen 3
  plot [0:1] [0:1] -1 notitle, \
       keyentry with linespoints pt 6 ps marker lw 1.2 dt solid lc rgb "#222222" title "total", \
       keyentry with lines lw 1.2 dt (10,6) lc rgb "#222222" title "1/4 + 0.10·loglog n/log n", \
       keyentry with lines lw 1.2 dt solid lc rgb "#888888" title "bit matrix, 1/2", \
       keyentry with lines lw 1.2 dt (3,4) lc rgb "#888888" title "lower bound, 1/4", \
       keyentry with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#0072b2" title "edge arrays", \
       keyentry with linespoints pt 5 ps marker lw 1.2 dt solid lc rgb "#d55e00" title "sparse pairs", \
       keyentry with linespoints pt 9 ps marker lw 1.2 dt solid lc rgb "#009e73" title "bicliques", \
       keyentry with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#e69f00" title "layers", \
       keyentry with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#cc79a7" title "records"
  unset multiplot
  unset output
}
