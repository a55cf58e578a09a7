# A figure from fidbench (checksum ef030683).
# To draw it again: gnuplot claim_succincter-computed-sparse.gp

name = "claim_succincter-computed-sparse"

# "succincter:split=computed"
$panel1_1 << END
1 0.4684192916
2 0.2320616027
3 0.1321737548
4 0.06822703082
5 0.04096148211
6 0.02059290606
7 0.01195070941
8 0.006262995784
9 0.003676631038
10 0.00259897906
11 0.00215265948
END
# "without tables"
$panel1_2 << END
1 0.4605524321
2 0.2241613646
3 0.1242210646
4 0.06018088061
5 0.03274367053
6 0.01594946582
7 0.008671023433
8 0.004265048091
9 0.002270915096
10 0.001231410091
11 0.0007517119095
END
# "control: succincter:split=computed,precision=8"
$panel1_3 << END
1 0.4684192916
3 0.1321718474
5 0.04159758288
7 0.01236078936
9 0.004407145564
11 0.002581812923
END
# "control without tables"
$panel1_4 << END
1 0.4605524321
3 0.1242210646
5 0.03340647418
7 0.009247996394
9 0.002813555782
11 0.001189448421
END
# "slope of 2^−t"
$panel1_5 << END
1 0.4684192916
2 0.2342096458
3 0.1171048229
4 0.05855241145
5 0.02927620572
6 0.01463810286
7 0.007319051431
8 0.003659525715
9 0.001829762858
10 0.0009148814288
11 0.0004574407144
END
# "slope of Pătraşcu–Viola\0047s (log n)^−t"
$panel1_6 << END
1 0.4684192916
2 0.02160797766
3 0.000996766587
4 4.5980408e-05
5 2.121056171e-06
6 9.784339624e-08
7 4.513473203e-09
8 2.082045507e-10
9 9.604385133e-12
10 4.43046098e-13
11 2.043752331e-14
END

if (!exists("formats")) { formats = "svg pdf png" }
width = 513.4; height = 393.6; font = 9  # in points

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
  set bmargin at screen 0.2124; set tmargin at screen 0.8984
  set title "" offset 0,-0.7
  set xlabel "t" offset 0,0.4
  set ylabel "Redundancy (bits per position)"
  unset nonlinear x; unset logscale x
  set xrange [0.4:11.6]
  set xtics ("2" 2, "4" 4, "6" 6, "8" 8, "10" 10)
  unset nonlinear y; unset logscale y
  set yrange [0.0005109477:0.6891437]
  set logscale y
  set ytics ("0.001" 0.001, "0.01" 0.01, "0.1" 0.1)
  set xtics norotate center
  plot $panel1_1 using 1:2 with linespoints pt 7 ps marker lw 1.2 dt solid lc rgb "#d55e00", \
       $panel1_2 using 1:2 with lines lw 1.2 dt (3,4) lc rgb "#d55e00", \
       $panel1_3 using 1:2 with linespoints pt 6 ps marker lw 1.2 dt (10,6) lc rgb "#888888", \
       $panel1_4 using 1:2 with lines lw 1.2 dt (3,4) lc rgb "#888888", \
       $panel1_5 using 1:2 with lines lw 1.2 dt (22,6) lc rgb "#222222", \
       $panel1_6 using 1:2 with lines lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  unset label; unset arrow

  # The heading and the key, placed in points from the bottom left corner
  set lmargin at screen 0.0000; set rmargin at screen 1.0000
  set bmargin at screen 0.0000; set tmargin at screen 1.0000
  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid
  unset nonlinear x; unset nonlinear y; unset logscale
  set label "Succincter, computed splits, density below 1/4, beside its control" at 256.7,380.6 center font ",11"
  set label "uniform, n = 3355443, U = 2²⁶\0073 t from 1 to 11\0073 the worst of 3 sweeps" at 256.7,365.6 center tc rgb "#555555"
  set label "succincter:split=computed" at 49.4,35.5 left
  set arrow from 23.4,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 23.4,35.5 rto 22,0 nohead lw 1.2 dt solid lc rgb "#d55e00"
  set label "" at 34.4,35.5 point pt 7 ps marker lw 1.2 lc rgb "#d55e00" front
  set label "without tables" at 49.4,22.9 left
  set arrow from 23.4,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 23.4,22.9 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#d55e00"
  set label "control: succincter:split=computed,precision=8" at 49.4,10.3 left
  set arrow from 23.4,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 23.4,10.3 rto 22,0 nohead lw 1.2 dt (10,6) lc rgb "#888888"
  set label "" at 34.4,10.3 point pt 6 ps marker lw 1.2 lc rgb "#888888" front
  set label "control without tables" at 316.1,35.5 left
  set arrow from 290.1,35.5 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 290.1,35.5 rto 22,0 nohead lw 1.2 dt (3,4) lc rgb "#888888"
  set label "slope of 2^−t" at 316.1,22.9 left
  set arrow from 290.1,22.9 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 290.1,22.9 rto 22,0 nohead lw 1.2 dt (22,6) lc rgb "#222222"
  set label "slope of Pătraşcu–Viola\0047s (log n)^−t" at 316.1,10.3 left
  set arrow from 290.1,10.3 rto 1,0 nohead lw 0.1 lc rgb "#ffffff"
  set arrow from 290.1,10.3 rto 22,0 nohead lw 1.2 dt (12,4,3,4) lc rgb "#888888"
  plot [0:width] [0:height] -1
  unset multiplot
  unset output
}
