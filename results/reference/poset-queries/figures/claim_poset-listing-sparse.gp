# A figure from fidbench (checksum 7307710d).
# To draw it again: gnuplot claim_poset-listing-sparse.gp

name = "claim_poset-listing-sparse"

# "poset-listing"
$panel1_1 << END
1024 112896
2048 212480
4096 415872
6000 633344
8192 877312
16384 1838208
32768 3902080
END
# "control: poset-square-matrix"
$panel1_2 << END
1024 1070016
2048 4240320
4096 16876480
6000 36252864
8192 67322816
16384 268895168
32768 1074725824
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 368.4; font = 9  # in points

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
  set lmargin at screen 0.1157; set rmargin at screen 0.9727
  set bmargin at screen 0.1585; set tmargin at screen 0.8914
  set title "" offset 0,-0.7
  set xlabel "n" offset 0,0.4
  set ylabel "Size (bits)"
  unset nonlinear x; unset logscale x
  set xrange [831.7465:40342.14]
  set logscale x
  set xtics ("2¹⁰" 1024, "2¹¹" 2048, "2¹²" 4096, "2¹³" 8192, "2¹⁴" 16384, "2¹⁵" 32768)
  unset nonlinear y; unset logscale y
  set yrange [65157.05:1.862151e+09]
  set logscale y
  set ytics ("10⁵" 100000, "10⁶" 1000000, "10⁷" 10000000, "10⁸" 100000000, "10⁹" 1000000000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 11 ps marker lw 1.2 dt solid lc rgb "#882255", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Posets: listing, and closure with reduction, Theorem 2.4.5, beside its control" at 256.7,355.4 center font ",11"
  set label "random-dag:degree=1\0073 n from 2¹⁰ to 2¹⁵" at 256.7,340.4 center tc rgb "#555555"
  set label "poset-listing" at 152.8,10.3 left
  set arrow from 126.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 126.8,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#882255"
  set label "" at 137.8,10.3 point pt 11 ps marker lw 1.2 lc rgb "#882255" front
  set label "control: poset-square-matrix" at 249.1,10.3 left
  set arrow from 223.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 223.1,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 234.1,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
