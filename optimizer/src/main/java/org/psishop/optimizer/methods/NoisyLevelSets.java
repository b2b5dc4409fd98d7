package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Trial;
import org.psishop.optimizer.Variable;

final class NoisyLevelSets {
  static double k(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  final Search search;
  final Problem problem;
  final int n;
  final double[] m, s, avg;

  NoisyLevelSets(Search search) {
    this.search = search;
    problem = search.problem();
    n = problem.dimension();
    m = problem.positionOf(search.start());
    s = new double[n];
    Arrays.fill(s, problem.startSpread() * k("s0", 1));
    avg = m.clone();
  }

  void run() {
    int group = (int) k("group", 10),
        rounds = (int) (k("rounds", 50) * Math.pow(search.budget() / 3000.0, k("rexp", 0.3)));
    double eta = k("eta", 1.5),
        etaS = k("etaS", 0.3),
        std = k("std", 0),
        floor = k("floor", 0.3),
        avgFrom = k("avg", 0.6),
        lamS = k("lamS", 1),
        decay = k("decay", 0),
        shrink = k("shrink", 0),
        mem = k("mem", 0.9),
        lam0 = k("lam0", 0),
        clip = k("clip", 3),
        smin = k("smin", 0.01);
    boolean mirror = k("mirror", 1) > 0;
    int groups = (int) Math.max(1, search.budget() / rounds / group);
    double wsum = 0;
    double[] scale = new double[n], eM = new double[n], eV = new double[n];
    for (int round = 0; search.remaining() >= group; round++) {
      int G = (int) Math.min(groups, search.remaining() / group), N = G * group;
      double t = 1 - search.remaining() / (double) search.budget();
      double[][] z = new double[N][n];
      List<Trial> trials = new ArrayList<>();
      long rep = 0;
      for (int j = 0; j < N; j++) {
        if (j % group == 0) rep = search.newReplication();
        double[] u = new double[n];
        for (int i = 0; i < n; i++) {
          z[j][i] = mirror && j % 2 == 1 ? -z[j - 1][i] : search.nextNormal();
          u[i] = m[i] + s[i] * z[j][i];
        }
        trials.add(new Trial(problem.pointAt(u), rep));
      }
      search.evaluate(trials);
      double[] tot = new double[N];
      for (int j = 0; j < N; j++) tot[j] = trials.get(j).value();
      centre(tot, group);
      double[] gw = new double[G];
      double all = 0;
      for (int j = 0; j < N; j++) {
        gw[j / group] += tot[j] * tot[j] / group;
        all += tot[j] * tot[j] / N;
      }
      for (int g = 0; g < G; g++) gw[g] = Math.pow((gw[g] + 1e-12) / (all + 1e-12), -std / 2);
      for (int i = 0; i < n; i++) {
        int p = problem.partOf(i);
        double[] own = new double[N];
        for (int j = 0; j < N; j++) own[j] = p < 0 ? tot[j] : trials.get(j).part(p);
        centre(own, group);
        double e = 0, ev = 0;
        for (int j = 0; j < N; j++) {
          double r = (tot[j] - own[j]) * gw[j / group];
          e += r * z[j][i] / N;
          ev += r * r / N / N;
        }
        double lam =
            lamS <= 0
                ? 1
                : eV[i] == 0 ? lam0 : Math.max(lam0, 1 - lamS * eV[i] / (eM[i] * eM[i] + 1e-300));
        if (k("lamT", 0) > 0)
          lam = Math.max(lam, Math.min(1, Math.pow(t, k("lamP", 1)) * k("lamT", 0)));
        eM[i] = mem * eM[i] + e;
        eV[i] = mem * mem * eV[i] + ev * (mirror ? 2 : 1) * 0.75;
        double g = 0, h = 0, v = 0;
        double[] y = new double[N];
        for (int j = 0; j < N; j++) {
          y[j] = (own[j] + lam * (tot[j] - own[j])) * gw[j / group];
          v += y[j] * y[j] / N;
        }
        scale[i] = round == 0 ? v : 0.5 * scale[i] + 0.5 * v;
        double sd = Math.sqrt(scale[i]);
        if (sd == 0) continue;
        for (int j = 0; j < N; j++) {
          double q = Math.max(-clip, Math.min(clip, y[j] / sd));
          g += q * z[j][i] / N;
          h += q * (z[j][i] * z[j][i] - 1) / N;
        }
        double r = 1 / (1 + decay * t);
        m[i] = Math.max(-k("out", 0), Math.min(1 + k("out", 0), m[i] - r * eta * s[i] * g));
        s[i] *= Math.exp(-r * etaS * h / 2 - shrink * N / search.budget());
        Variable var = problem.variables().get(i);
        double x = var.valueAt(m[i]);
        double cell = var.integer() ? var.positionOf(x + 0.5) - var.positionOf(x - 0.5) : 0;
        s[i] = Math.min(Math.max(0.35, floor * cell), Math.max(s[i], Math.max(smin, floor * cell)));
      }
      double w = t < avgFrom ? 0 : N;
      wsum += w;
      for (int i = 0; i < n; i++) avg[i] = wsum == 0 ? m[i] : avg[i] + w / wsum * (m[i] - avg[i]);
      search.recommend(problem.pointAt(avg));
    }
  }

  static void centre(double[] y, int group) {
    for (int a = 0; a < y.length; a += group) {
      double c = 0;
      for (int j = a; j < a + group; j++) c += y[j] / group;
      for (int j = a; j < a + group; j++) y[j] -= c;
    }
  }
}
