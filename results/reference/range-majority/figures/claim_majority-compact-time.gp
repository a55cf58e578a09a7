# A figure from fidbench (checksum 2fbf981d).
# To draw it again: gnuplot claim_majority-compact-time.gp

name = "claim_majority-compact-time"

# "range-majority-compact"
$panel1_1 << END
2 2.71875
4 3.296875
8 1.9765625
16 1.39453125
32 1.109375
64 0.94140625
128 0.8159179688
256 0.6469726562
512 0.4974365234
1024 0.3600463867
END
# "control: range-majority-scan"
$panel1_2 << END
2 1024.03125
4 480.015625
8 8192.023438
16 120.015625
32 60.0078125
64 30.00585938
128 15.00585938
256 7.504638672
512 3.75390625
1024 1.87878418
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
  set xlabel "1/α" offset 0,0.4
  set ylabel "Words read per candidate, over log log σ"
  unset nonlinear x; unset logscale x
  set xrange [1.375542:1488.868]
  set logscale x
  set xtics ("4" 4, "16" 16, "64" 64, "256" 256, "1024" 1024)
  unset nonlinear y; unset logscale y
  set yrange [0.1972134:14955.92]
  set logscale y
  set ytics ("1" 1, "10" 10, "100" 100, "1000" 1000, "10000" 10000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       1.600000000e+01 with lines lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Range majority, Theorem 3.7.2, beside its control" at 256.7,355.4 center font ",11"
  set label "18 builds\0073 highest on planted:alpha=1/4, n = 2¹⁸, U = 2¹⁶" at 256.7,340.4 center tc rgb "#555555"
  set label "range-majority-compact" at 73.9,10.3 left
  set arrow from 47.9,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 47.9,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 58.9,10.3 point pt 7 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "control: range-majority-scan" at 221.8,10.3 left
  set arrow from 195.8,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 195.8,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 206.8,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "the test\0047s limit" at 392.3,10.3 left
  set arrow from 366.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 366.3,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#222222"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
