# A figure from fidbench (checksum 2a1ca7b9).
# To draw it again: gnuplot claim_bitprobe-member.gp

name = "claim_bitprobe-member"

# "bitprobe-member"
$panel1_1 << END
64 21824
100 34112
181.019336 61760
316.227766 107840
512 174592
1000 341056
END
# "control: bitprobe-member:scheme=buckets"
$panel1_2 << END
56.42184032 458752
100 2213632
198.9640041 14680064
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
  set xlabel "U^e" offset 0,0.4
  set ylabel "Storage (bits)"
  unset nonlinear x; unset logscale x
  set xrange [47.48256:1188.265]
  set logscale x
  set xtics ("50" 50, "100" 100, "200" 200, "500" 500, "1000" 1000)
  unset nonlinear y; unset logscale y
  set yrange [14766.13:2.169679e+07]
  set logscale y
  set ytics ("10⁵" 100000, "10⁶" 1000000, "10⁷" 10000000)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 13 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Bit-probe schemes, Corollary 4.4.3, beside its control" at 256.7,355.4 center font ",11"
  set label "uniform, n = 8\0073 U^e from 64 to 1000\0073 the worst of 8 sweeps" at 256.7,340.4 center tc rgb "#555555"
  set label "bitprobe-member" at 108.3,10.3 left
  set arrow from 82.3,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 82.3,10.3 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 93.3,10.3 point pt 13 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "control: bitprobe-member:scheme=buckets" at 223.2,10.3 left
  set arrow from 197.2,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 197.2,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 208.2,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
