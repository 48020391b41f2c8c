CREATE TYPE "Role" AS ENUM ('STUDENT', 'TA', 'INSTRUCTOR');
CREATE TYPE "RunStatus" AS ENUM ('QUEUED', 'RUNNING', 'GRADED', 'ERRORED');
CREATE TYPE "ReplayStatus" AS ENUM ('QUEUED', 'RUNNING', 'DONE', 'ERRORED');
CREATE TYPE "Verdict" AS ENUM
  ('PASS', 'FAIL', 'COMPILE_ERROR', 'RUNTIME_ERROR', 'TIME_LIMIT', 'MEMORY_LIMIT');

CREATE TABLE "Secret" (
  "name" TEXT PRIMARY KEY,
  "value" TEXT NOT NULL
);

CREATE TABLE "User" (
  "id" UUID PRIMARY KEY,
  "email" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "passwordHash" TEXT,
  "isAdmin" BOOLEAN NOT NULL DEFAULT false,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "User_email_key" ON "User" ("email");

CREATE TABLE "Token" (
  "id" UUID PRIMARY KEY,
  "userId" UUID NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "secretHash" TEXT NOT NULL,
  "label" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "expiresAt" TIMESTAMPTZ(3) NOT NULL
);
CREATE UNIQUE INDEX "Token_secretHash_key" ON "Token" ("secretHash");
CREATE INDEX "Token_userId_idx" ON "Token" ("userId");

CREATE TABLE "Course" (
  "id" UUID PRIMARY KEY,
  "slug" TEXT NOT NULL,
  "title" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "Course_slug_key" ON "Course" ("slug");

CREATE TABLE "Membership" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "userId" UUID NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "role" "Role" NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "Membership_courseId_userId_key" ON "Membership" ("courseId", "userId");
CREATE INDEX "Membership_userId_idx" ON "Membership" ("userId");

CREATE TABLE "ProblemVersion" (
  "id" TEXT PRIMARY KEY,
  "files" JSONB NOT NULL,
  "title" TEXT NOT NULL,
  "description" JSONB NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "ReferenceSample" (
  "key" TEXT PRIMARY KEY,
  "samples" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "BundledSet" (
  "slug" TEXT PRIMARY KEY,
  "title" TEXT NOT NULL,
  "position" INTEGER NOT NULL
);

CREATE TABLE "BundledProblem" (
  "slug" TEXT PRIMARY KEY,
  "setSlug" TEXT NOT NULL REFERENCES "BundledSet" ON DELETE CASCADE ON UPDATE CASCADE,
  "position" INTEGER NOT NULL,
  "versionId" TEXT NOT NULL REFERENCES "ProblemVersion" ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "ProblemSet" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "slug" TEXT NOT NULL,
  "title" TEXT NOT NULL,
  "position" INTEGER NOT NULL
);
CREATE UNIQUE INDEX "ProblemSet_courseId_slug_key" ON "ProblemSet" ("courseId", "slug");

CREATE TABLE "Problem" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "problemSetId" UUID NOT NULL REFERENCES "ProblemSet" ON DELETE RESTRICT ON UPDATE CASCADE,
  "slug" TEXT NOT NULL,
  "position" INTEGER NOT NULL,
  "versionId" TEXT NOT NULL REFERENCES "ProblemVersion" ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Problem_courseId_slug_key" ON "Problem" ("courseId", "slug");
CREATE INDEX "Problem_problemSetId_idx" ON "Problem" ("problemSetId");

CREATE TABLE "Submission" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "problemId" UUID NOT NULL REFERENCES "Problem" ON DELETE RESTRICT ON UPDATE CASCADE,
  "authorId" UUID NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "source" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "currentRunId" UUID
);
CREATE UNIQUE INDEX "Submission_currentRunId_key" ON "Submission" ("currentRunId");
CREATE INDEX "Submission_courseId_id_idx" ON "Submission" ("courseId", "id");
CREATE INDEX "Submission_problemId_id_idx" ON "Submission" ("problemId", "id");
CREATE INDEX "Submission_authorId_id_idx" ON "Submission" ("authorId", "id");

CREATE TABLE "Run" (
  "id" UUID PRIMARY KEY,
  "submissionId" UUID NOT NULL REFERENCES "Submission" ON DELETE RESTRICT ON UPDATE CASCADE,
  "versionId" TEXT NOT NULL REFERENCES "ProblemVersion" ON DELETE RESTRICT ON UPDATE CASCADE,
  "status" "RunStatus" NOT NULL DEFAULT 'QUEUED',
  "starts" INTEGER NOT NULL DEFAULT 0,
  "fault" TEXT,
  "verdict" "Verdict",
  "score" DOUBLE PRECISION,
  "borderline" BOOLEAN,
  "report" JSONB,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "finishedAt" TIMESTAMPTZ(3)
);
CREATE INDEX "Run_submissionId_idx" ON "Run" ("submissionId");
CREATE INDEX "Run_status_idx" ON "Run" ("status");

ALTER TABLE "Submission"
  ADD FOREIGN KEY ("currentRunId") REFERENCES "Run" ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TABLE "Replay" (
  "id" UUID PRIMARY KEY,
  "runId" UUID NOT NULL REFERENCES "Run" ON DELETE RESTRICT ON UPDATE CASCADE,
  "trial" TEXT NOT NULL,
  "isReported" BOOLEAN NOT NULL,
  "status" "ReplayStatus" NOT NULL DEFAULT 'QUEUED',
  "starts" INTEGER NOT NULL DEFAULT 0,
  "fault" TEXT,
  "result" JSONB,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "finishedAt" TIMESTAMPTZ(3)
);
CREATE UNIQUE INDEX "Replay_runId_trial_key" ON "Replay" ("runId", "trial");
CREATE INDEX "Replay_status_idx" ON "Replay" ("status");
