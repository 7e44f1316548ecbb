# A StatefulSet, for its stable pod names: a replica's name is its identity in Kafka's transactions and groups.
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: trackrecord-assessment}
spec:
  replicas: 2
  serviceName: trackrecord-assessment
  podManagementPolicy: Parallel
  selector: {matchLabels: {app: trackrecord-assessment}}
  template:
    metadata:
      # The alert rules select by job.
      labels: {app: trackrecord-assessment, job: trackrecord}
      annotations: {prometheus.io/scrape: "true", prometheus.io/path: /q/metrics, prometheus.io/port: "8080"}
    spec:
      automountServiceAccountToken: false
      # 10 s for preStop, and 20 s for the requests under way.
      terminationGracePeriodSeconds: 40
      # Kubernetes would otherwise set variables such as KAFKA_PORT, which the services read as settings.
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 10001, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: {matchLabels: {app: trackrecord-assessment}}
      containers:
        - name: assessment
          image: trackrecord
          command: [java, -jar, assessment-service/quarkus-run.jar]
          ports: [{name: http, containerPort: 8080}]
          envFrom:
            - configMapRef: {name: trackrecord-settings}
            - secretRef: {name: trackrecord-credentials}
            - secretRef: {name: trackrecord-assessment-mongodb}
          # It goes on serving until every proxy has taken it out.
          lifecycle: {preStop: {exec: {command: [sleep, "10"]}}}
          resources: {requests: {cpu: 250m, memory: 2Gi}, limits: {memory: 2Gi}}
          startupProbe: {httpGet: {path: /q/health/ready, port: http}, periodSeconds: 2, failureThreshold: 300}
          # Not /q/health/ready: with Kafka or MongoDB away every replica would leave the Service, though reads can go on.
          readinessProbe: {httpGet: {path: /q/health/live, port: http}}
          livenessProbe: {httpGet: {path: /q/health/live, port: http}, timeoutSeconds: 5, failureThreshold: 6}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: trust, mountPath: /etc/trackrecord, readOnly: true}
      volumes:
        - {name: tmp, emptyDir: {sizeLimit: 1Gi}}
        - {name: trust, secret: {secretName: trackrecord-trust}}
---
apiVersion: v1
kind: Service
metadata: {name: trackrecord-assessment}
spec:
  selector: {app: trackrecord-assessment}
  ports: [{name: http, port: 8080}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: trackrecord-assessment}
spec:
  maxUnavailable: 1
  selector: {matchLabels: {app: trackrecord-assessment}}
